"""The units that quizbank knows by symbol.

A table of our own starts in a millisecond where pint's registry needs most of a second, and it
holds keys steady from release to release. A test checks every row against pint.
"""

from typing import NamedTuple


class Row(NamedTuple):
    symbol: str
    definition: str  # a factor and a unit made of other rows; empty for a base unit
    names: str = ""  # full names in the singular, separated by commas; the first is pint's
    prefixes: str = ""
    printed: str = ""  # where that differs from the symbol


PREFIXES = {
    "T": (12, "tera"),
    "G": (9, "giga"),
    "M": (6, "mega"),
    "k": (3, "kilo"),
    "h": (2, "hecto"),
    "da": (1, "deca"),
    "d": (-1, "deci"),
    "c": (-2, "centi"),
    "m": (-3, "milli"),
    "u": (-6, "micro"),
    "n": (-9, "nano"),
    "p": (-12, "pico"),
    "f": (-15, "femto"),
}
_SI = "T G M k m u n p f"

ROWS = (
    Row("m", "", "meter,metre", f"{_SI} c d"),
    Row("kg", "", "kilogram,kilogramme"),
    Row("s", "", "second,sec", "k m u n p f"),
    Row("A", "", "ampere,amp", _SI),
    Row("K", "", "kelvin", "m u"),
    Row("mol", "", "mole", "k m u n"),
    Row("cd", "", "candela"),
    Row("rad", "1", "radian", "m u"),
    Row("deg", "pi/180 rad", "degree", printed="°"),
    Row("arcmin", "1/60 deg", "arcminute"),
    Row("arcsec", "1/3600 deg", "arcsecond"),
    Row("rev", "2*pi rad", "revolution,turn"),
    Row("rpm", "1 rev/min", "revolutions_per_minute"),
    Row("rps", "1 rev/s", "revolutions_per_second"),
    Row("Hz", "1 1/s", "hertz", "T G M k m"),
    Row("%", "1/100", "percent"),
    Row("ppm", "1e-6", "ppm"),
    Row("in", "0.0254 m", "inch"),
    Row("mil", "0.001 in", "thou"),
    Row("ft", "12 in", "foot,feet"),
    Row("yd", "3 ft", "yard"),
    Row("mi", "5280 ft", "mile"),
    Row("micron", "1 um", "micron", printed="µm"),
    Row("angstrom", "1e-10 m", "angstrom", printed="Å"),
    Row("ha", "10000 m^2", "hectare"),
    Row("L", "0.001 m^3", "liter,litre", "M k d c m u"),
    Row("cc", "1 cm^3", "cubic_centimeter", printed="cc"),
    Row("gal", "231 in^3", "gallon"),
    Row("min", "60 s", "minute"),
    Row("h", "60 min", "hour,hr"),
    Row("day", "24 h", "day"),
    Row("week", "7 day", "week"),
    Row("yr", "365.25 day", "year"),
    Row("mph", "1 mi/h", "mile_per_hour"),
    Row("kph", "1 km/h", "kilometer_per_hour,kmph", printed="km/h"),
    Row("knot", "1852 m/h", "knot"),
    Row("gn", "9.80665 m/s^2", "standard_gravity"),
    Row("g", "0.001 kg", "gram,gramme", "M m u n"),
    Row("t", "1000 kg", "metric_ton,tonne"),
    Row("lb", "0.45359237 kg", "pound,lbm"),
    Row("oz", "1/16 lb", "ounce"),
    Row("slug", "1 lbf*s^2/ft", "slug"),
    Row("N", "1 kg*m/s^2", "newton", f"{_SI} da"),
    Row("dyn", "1e-5 N", "dyne"),
    Row("kgf", "9.80665 N", "kilogram_force"),
    Row("gf", "0.001 kgf", "gram_force"),
    Row("tf", "1000 kgf", "metric_ton_force,tonne_force"),
    Row("lbf", "9.80665 lb*m/s^2", "pound_force"),
    Row("ozf", "1/16 lbf", "ounce_force"),
    Row("kip", "1000 lbf", "kip"),
    Row("Pa", "1 N/m^2", "pascal", f"{_SI} h"),
    Row("bar", "1e5 Pa", "bar", "k m"),
    Row("atm", "101325 Pa", "atmosphere"),
    Row("torr", "1/760 atm", "torr"),
    Row("mmHg", "133.322387415 Pa", "millimeter_Hg"),
    Row("psi", "1 lbf/in^2", "pound_force_per_square_inch", "k M"),
    Row("ksi", "1000 psi", "kip_per_square_inch"),
    Row("Msi", "1e6 psi"),
    Row("psf", "1 lbf/ft^2"),
    Row("J", "1 N*m", "joule", _SI),
    Row("erg", "1e-7 J", "erg"),
    Row("Wh", "1 W*h", "watt_hour", "T G M k m"),
    Row("cal", "4.184 J", "calorie", "k"),
    Row("Btu", "1055.056 J", "british_thermal_unit,BTU"),
    Row("eV", "1.602176634e-19 J", "electron_volt,electronvolt", "T G M k m"),
    Row("W", "1 J/s", "watt", _SI),
    Row("hp", "550 ft*lbf/s", "horsepower"),
    Row("PS", "75 kgf*m/s", "metric_horsepower"),
    Row("P", "0.1 Pa*s", "poise", "c m"),
    Row("St", "1e-4 m^2/s", "stokes,stoke", "c"),
    Row("degC", "1 K", "degree_Celsius,celsius,centigrade", printed="°C"),
    Row("degF", "5/9 K", "degree_Fahrenheit,fahrenheit", printed="°F"),
    Row("degR", "5/9 K", "degree_Rankine,rankine", printed="°R"),
    Row("delta_degC", "1 K", "delta_degree_Celsius", printed="°C"),
    Row("delta_degF", "5/9 K", "delta_degree_Fahrenheit", printed="°F"),
    Row("delta_K", "1 K", printed="K"),
    Row("C", "1 A*s", "coulomb", _SI),
    Row("Ah", "1 A*h", "ampere_hour", "k m"),
    Row("V", "1 W/A", "volt", _SI),
    Row("VA", "1 V*A", "volt_ampere", "G M k m"),
    Row("var", "1 V*A", "", "G M k"),
    Row("ohm", "1 V/A", "ohm", _SI, printed="Ω"),
    Row("S", "1 A/V", "siemens,mho", _SI),
    Row("F", "1 C/V", "farad", _SI),
    Row("Wb", "1 V*s", "weber", _SI),
    Row("H", "1 Wb/A", "henry", _SI),
    Row("T", "1 Wb/m^2", "tesla", "m u n"),
    Row("lm", "1 cd", "lumen"),
    Row("lx", "1 lm/m^2", "lux"),
    Row("Bq", "1 1/s", "becquerel", "G M k"),
    Row("Gy", "1 J/kg", "gray", "k m u"),
    Row("Sv", "1 J/kg", "sievert", "m u"),
)

# The units that hold a turn, and what each is where a turn counts as 1.
TURNS = {"rev": "1", "rpm": "1/min", "rps": "1/s"}

# Kelvin at the zero of each scale that does not start from absolute zero.
ZEROS = {"degC": "273.15", "degF": "459.67*5/9"}
