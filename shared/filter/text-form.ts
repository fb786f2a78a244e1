import { CALENDARS, dateOn } from '../dates/calendars.ts';
import { dateBound, filterError, knownField, numberBound } from './comparison.ts';
import { type FilterExpression, MAX_FILTER_DEPTH, type Range } from './expression.ts';

const FIELD = /[A-Za-z](?:[\w.*]|\[[^\]]{0,256}\]|(?<=[A-Z0-9_\]])\([^)]{0,256}\))*/y;
const OPERATOR = /==|!=|<>|<=|>=|[=~:<>]/y;
const VALUE = /"(?:[^"]|"")*"|[^\s(),"=~:<>]+/y;
const RELATIVE = /(partner|parent|child)\s*\(/iy;
const FLAG = /(deceased|divorced)(?=[\s)]|$)/iy;

/**
 * Reads the text form, such as `surname = Fenwick, Thorn* and born = 1800..1850`. Throws an
 * `InputError` that says where the text goes wrong.
 */
export function parseFilter(text: string): FilterExpression {
  return new Parser(text).whole();
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  whole(): FilterExpression {
    const filter = this.alternatives();
    if (!this.sees(/$/y)) throw this.expected('"and", "or" or the end');
    return filter;
  }

  private alternatives(): FilterExpression {
    const any = [this.conjunction()];
    while (this.take(/or(?=[\s(]|$)/iy)) any.push(this.conjunction());
    return any.length === 1 ? any[0]! : { any };
  }

  /** Terms side by side must all hold, as in any search box. */
  private conjunction(): FilterExpression {
    const all = [this.term()];
    while (!this.sees(/or(?=[\s(]|$)|\)|$/iy)) {
      this.take(/and(?=[\s(]|$)/iy);
      all.push(this.term());
    }
    return all.length === 1 ? all[0]! : { all };
  }

  private term(): FilterExpression {
    if (++this.depth > MAX_FILTER_DEPTH) throw filterError('The filter is nested too deeply');
    const term = this.compound() ?? this.comparison() ?? this.word();
    this.depth--;
    return term;
  }

  private compound(): FilterExpression | undefined {
    if (this.take(/not(?=[\s(])/iy)) return { not: this.term() };
    if (this.take(/has(?=\s)/iy)) return { has: this.field() };
    if (this.take(/no(?=\s)/iy)) return { not: { has: this.field() } };
    if (this.take(/\(/y)) return this.group();
    const relative = this.take(RELATIVE)?.toLowerCase();
    if (relative === undefined) return undefined;
    if (relative.startsWith('partner')) return { partner: this.group() };
    return relative.startsWith('parent') ? { parent: this.group() } : { child: this.group() };
  }

  private group(): FilterExpression {
    const filter = this.alternatives();
    if (!this.take(/\)/y)) throw this.expected('")"');
    return filter;
  }

  private comparison(): FilterExpression | undefined {
    const start = this.at;
    const field = this.take(FIELD);
    const parts = this.take(/\/\d{1,2}/y)?.slice(1);
    const operator = this.take(OPERATOR);
    if (field === undefined || operator === undefined) {
      this.at = start;
      return undefined;
    }

    const values = [this.value()];
    while (this.take(/,/y)) values.push(this.value());

    const { dates, texts } = knownField(field);
    let test: FilterExpression;
    if (!texts || (dates && operator !== '~')) {
      const any = values.map((value) => rangeOf(field, operator, value));
      test = any.length === 1 ? any[0]! : { any };
    } else if (/^[<>]=?$/.test(operator)) {
      throw filterError(`${field} is text, which "${operator}" cannot compare`);
    } else {
      test = {
        field,
        ...(operator === '~' || operator === ':' ? { contains: values } : { is: values }),
        ...(operator === '==' && { matchCase: true }),
        ...(parts !== undefined && { parts: Number(parts) }),
      };
    }
    return operator === '!=' || operator === '<>' ? { not: test } : test;
  }

  private word(): FilterExpression {
    const flag = this.take(FLAG);
    return flag ? { has: flag.toLowerCase() } : { field: 'name', contains: [this.value()] };
  }

  private field(): string {
    const name = this.take(FIELD);
    if (name === undefined) throw this.expected('a field');
    knownField(name);
    return name;
  }

  private value(): string {
    const value = this.take(VALUE);
    if (value === undefined) throw this.expected('a value');
    return value.startsWith('"') ? value.slice(1, -1).replaceAll('""', '"') : value;
  }

  private take(token: RegExp): string | undefined {
    if (!this.sees(token)) return undefined;
    const start = this.at;
    this.at = token.lastIndex;
    return this.text.slice(start, this.at);
  }

  private sees(token: RegExp): boolean {
    while (/\s/.test(this.text.charAt(this.at))) this.at++;
    token.lastIndex = this.at;
    return token.test(this.text);
  }

  private expected(what: string): Error {
    const place = this.at < this.text.length ? `character ${this.at + 1}` : 'its end';
    return filterError(`The filter needs ${what} at ${place}`);
  }
}

function rangeOf(field: string, operator: string, value: string): Range {
  if (operator === '<=') return { field, to: value };
  if (operator === '>=') return { field, from: value };
  if (operator === '<') return { field, to: beside(field, value, -1) };
  if (operator === '>') return { field, from: beside(field, value, 1) };
  const [from, to = from, ...more] = value.split('..');
  if (more.length > 0) throw filterError(`"${value}" is not a range`);
  return {
    field,
    ...(from && { from }),
    ...(to && { to }),
    ...(operator === '==' && { reading: 'certainly' as const }),
  };
}

/** The number or day just before or just after a value. */
function beside(field: string, value: string, step: 1 | -1): string | number {
  if (knownField(field).count) return numberBound(value).earliest + step;
  const { earliest, latest } = dateBound(value);
  const { year, month, day } = dateOn('gregorian', (step > 0 ? latest : earliest) + step);
  return `${day} ${CALENDARS.gregorian.months[month - 1]!} ${year > 0 ? year : `${1 - year} BCE`}`;
}
