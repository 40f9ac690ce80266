// The rules of a sign-up form. Node imports this file, and PHP loads what Tusk makes of it.

/** Gives a complaint, or null. */
type Rule = (value: string, form: Record<string, string>) => string | null;

const required: Rule = (value) => (value === '' ? 'This is required.' : null);

function length(least: number, most: number): Rule {
  return (value) => {
    const count = [...value].length;
    return count < least || count > most ? `Use ${least} to ${most} characters, not ${count}.` : null;
  };
}

function matches(pattern: RegExp, complaint: string): Rule {
  return (value) => (pattern.test(value) ? null : complaint);
}

function between(least: number, most: number): Rule {
  return (value) => {
    const number = Number(value);
    const isValid = Number.isInteger(number) && number >= least && number <= most;
    return isValid ? null : `Give a whole number from ${least} to ${most}.`;
  };
}

const RULES: Record<string, Rule[]> = {
  name: [required, length(2, 20), matches(/^[\p{L} '-]+$/u, 'Use only letters.')],
  email: [required, matches(/^[^\s@]+@[^\s@]+\.[a-z]{2,}$/i, 'This is no email address.')],
  age: [required, between(16, 120)],
  password: [
    length(8, 64),
    (value, form) => (value.toLowerCase() === form.email?.toLowerCase() ? 'Do not use your address.' : null),
  ],
};

/** The first complaint about each field that has one. */
export function validate(form: Record<string, string>): Record<string, string> {
  const complaints: Record<string, string> = {};
  for (const [field, rules] of Object.entries(RULES)) {
    const value = (form[field] ?? '').trim();
    const complaint = rules.map((rule) => rule(value, form)).find((text) => text !== null);
    if (complaint) complaints[field] = complaint;
  }
  return complaints;
}
