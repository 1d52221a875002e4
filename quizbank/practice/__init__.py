"""What a student should try next."""
