// The calculator's arithmetic: a small grammar, worked out as it is read.

export class CalculationError extends Error {}

const refuse = (why) => {
  throw new CalculationError(why);
};

const SPELLINGS = { "×": "*", "·": "*", "÷": "/", "−": "-", "π": " pi ", "√": " sqrt ", "²": "^2", "³": "^3" };
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|log10|[a-z]+|\*\*|\S/g;
const isNumber = (token) => /^\.?\d/.test(token);

// A right angle is exact, so that sin 180° is 0, and tan 90° is no number.
function sine(angle, degrees, quartersOn) {
  const quarters = angle / (degrees ? 90 : Math.PI / 2);
  const whole = Math.round(quarters);
  if (Math.abs(quarters - whole) <= 2 * Number.EPSILON * Math.abs(whole)) {
    return [0, 1, 0, -1][((whole % 4) + 4 + quartersOn) % 4];
  }
  return (quartersOn ? Math.cos : Math.sin)(degrees ? ((angle % 360) * Math.PI) / 180 : angle);
}

function functionsFor(degrees) {
  const angle = (inverse) => (x) => inverse(x) * (degrees ? 180 / Math.PI : 1);
  const logarithm = (log) => (x) => (x > 0 ? log(x) : NaN);
  const { sinh, cosh, tanh, asinh, acosh, atanh, sqrt, cbrt, exp, abs } = Math;
  return new Map(Object.entries({
    sinh, cosh, tanh, asinh, acosh, atanh, sqrt, cbrt, exp, abs,
    sin: (x) => sine(x, degrees, 0),
    cos: (x) => sine(x, degrees, 1),
    tan: (x) => sine(x, degrees, 0) / (sine(x, degrees, 1) || NaN),
    asin: angle(Math.asin),
    acos: angle(Math.acos),
    atan: angle(Math.atan),
    ln: logarithm(Math.log),
    log: logarithm(Math.log10),
    log10: logarithm(Math.log10),
  }));
}

function factorial(n) {
  if (!Number.isInteger(n) || n < 0) refuse("A factorial needs a whole number");
  let product = 1;
  for (let k = 2; k <= Math.min(n, 171); k++) product *= k;
  return product;
}

// Checked at each step, or 1/(1/0) would come out as 0.
function real(x, what = "That") {
  if (Number.isNaN(x)) refuse(`${what} has no real value there`);
  return Number.isFinite(x) ? x : refuse("The number is too large");
}

// What is left of 0.1 + 0.2 − 0.3 is rounding, and not a result.
const added = (a, b) => (Math.abs(a + b) < 4 * Number.EPSILON * Math.abs(a) ? 0 : real(a + b));

export function calculate(text, { degrees = true, ans = 0, memory = 0 } = {}) {
  const tokens = text.replace(/[×·÷−π√²³]/g, (sign) => SPELLINGS[sign]).toLowerCase().match(TOKEN) ?? [];
  const names = new Map([["pi", Math.PI], ["e", Math.E], ["ans", ans], ["m", memory]]);
  const functions = functionsFor(degrees);
  const took = (...wanted) => wanted.includes(tokens[0]) && tokens.shift();

  function sum() {
    let value = product();
    for (let sign; (sign = took("+", "-")); ) value = added(value, sign === "+" ? product() : -product());
    return value;
  }

  function product() {
    let value = signed();
    for (let last = "*"; ; ) {
      const unwritten = /^[a-z(]/.test(tokens[0] ?? "");
      if (unwritten && last === "/") refuse("Use brackets to show what is divided by");
      last = unwritten ? "*" : took("*", "/");
      if (!last) return value;
      const factor = signed();
      value = real(last === "*" ? value * factor : value / (factor || refuse("Cannot divide by zero")));
    }
  }

  function signed() {
    const sign = took("+", "-");
    if (sign) return sign === "-" ? -signed() : signed();
    let base = single();
    while (took("!")) base = real(factorial(base));
    if (!took("^", "**")) return base;
    const exponent = signed();
    if (base === 0 && exponent < 0) refuse("Cannot divide by zero");
    return real(base ** exponent, "The power");
  }

  function single() {
    const token = tokens.shift() ?? refuse("The calculation is not finished");
    if (isNumber(token)) return real(Number(token));
    if (names.has(token)) return names.get(token);
    if (functions.has(token)) {
      if (tokens[0] !== "(") refuse(`Put a bracket after ${token}`);
      return real(functions.get(token)(single()), token);
    }
    if (token !== "(") refuse(`Cannot read “${token}” there`);
    const value = sum();
    if (!took(")")) finished(); // brackets left open at the end are closed
    return value;
  }

  function finished() {
    if (tokens.length) refuse(`Cannot read “${tokens[0]}” there`);
  }

  // 2E is an exponent left unfinished far more often than it is twice e.
  if (/[\d.]e(?![a-z]|[-+−]?\d)/i.test(text)) refuse("The exponent is not finished");
  const value = sum();
  finished();
  return value;
}

// Twelve digits hide the rounding of binary fractions.
export function written(value) {
  const rounded = Number(value.toPrecision(12));
  const size = Math.abs(rounded);
  return (size && (size < 1e-4 || size >= 1e10) ? rounded.toExponential() : String(rounded)).replace("e+", "e");
}
