"""quizbank."""
