// `a?.b.c()` → `$a?->b->c()`, where the rest of the chain is made of `->` and starts from the base.
import { Trait, definePlugin, walkPhp, type Expression, type OptionalLink, type Php } from 'tusk-php/plugin';
import { bare, isLookup, isSimple, makesClosure } from '../shared/code/expressions.ts';

function count(code: Expression, isCounted: (node: Php.Node) => boolean): number {
  let found = 0;
  walkPhp(code, (node) => void (isCounted(node) && found++));
  return found;
}

/** PHP's `?->` skips the calls of methods, but not that of a closure in a property. */
const isMethodCall = (code: Php.Call) =>
  !makesClosure(code) && !('parenthesizedExpression' in code.what) && code.what.kind.endsWith('propertylookup');

/** The link of the chain that takes a member of `standIn`. */
function firstLink(code: Expression, standIn: Expression): Expression | undefined {
  if (!isLookup(code) && !(code.kind === 'call' && isMethodCall(code))) return undefined;
  return code.what === standIn ? code : firstLink(code.what, standIn);
}

function shorten({ base, rest, standIn, otherwise }: OptionalLink): Expression | undefined {
  const link = firstLink(bare(rest), standIn);
  if (
    !base ||
    base.value.has(Trait.TAGGED_NULL) ||
    !link ||
    otherwise.kind !== 'nullkeyword' ||
    count(rest, (node) => node === standIn) !== 1
  )
    return undefined;
  // `?? null` after the chain passes over whatever is missing in it.
  const isQuiet = bare(rest) !== rest && count(rest, ({ kind }) => kind === 'call') === 0;
  if (link.kind === 'propertylookup')
    Object.assign(link, { kind: 'nullsafepropertylookup', what: isQuiet ? bare(base.code) : base.code });
  else if (link.kind === 'offsetlookup' && isQuiet && link.offset && isSimple(link.offset)) link.what = bare(base.code);
  else return undefined;
  return rest;
}

export default definePlugin(() => ({
  name: 'nullsafe',
  isOptimization: true,
  operations: { optional: (_, link) => shorten(link) },
  phpVisitor: {
    // `??` already passes over a missing object, and PHPStan objects to saying so twice.
    bin({ type, left }) {
      for (let link = left; type === '??' && isLookup(link); link = link.what) {
        if (link.offset && !/^(identifier|variable|string|number)$/.test(link.offset.kind)) return;
        if (link.kind === 'nullsafepropertylookup') Object.assign(link, { kind: 'propertylookup' });
      }
    },
  },
}));
