import { isObject } from '../kernel/values';

function enumerableKeys(object: object, strict: boolean): PropertyKey[] {
  if (!strict) return Object.keys(object);
  return Reflect.ownKeys(object).filter((key) => Object.prototype.propertyIsEnumerable.call(object, key));
}

/** What identifies an object besides its enumerable properties. */
function contents(object: object): unknown[] {
  if (object instanceof Error) return [object.name, object.message, object.cause];
  if (object instanceof RegExp) return [object.source, object.flags];
  if (Array.isArray(object)) return [object.length];
  const primitive: unknown =
    object instanceof Date ||
    object instanceof Number ||
    object instanceof String ||
    object instanceof Boolean
      ? object.valueOf()
      : null;
  return [primitive];
}

export function looselyEqual(a: unknown, b: unknown): boolean {
  // eslint-disable-next-line eqeqeq -- assert.equal is defined by this operator
  return a == b || Object.is(a, b);
}

/** The comparison behind assert.deepStrictEqual, or with `strict` off assert.deepEqual. */
export function isDeepEqual(actual: unknown, expected: unknown, strict: boolean): boolean {
  const comparing = new Map<object, object>();

  function sameMembers(left: unknown[], right: unknown[]): boolean {
    return (
      left.length === right.length &&
      left.every((member) => {
        const match = right.findIndex((other) => equal(member, other));
        return match >= 0 && right.splice(match, 1).length > 0;
      })
    );
  }

  function equalObjects(a: Record<PropertyKey, unknown>, b: Record<PropertyKey, unknown>): boolean {
    const tag = (value: object): string => Object.prototype.toString.call(value);
    if (tag(a) !== tag(b) || (strict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))) return false;
    if ((a instanceof Map || a instanceof Set) && !sameMembers([...a], [...(b as unknown as Set<unknown>)]))
      return false;
    const [keys, others] = [enumerableKeys(a, strict), contents(b)];
    return (
      contents(a).every((part, index) => equal(part, others[index])) &&
      keys.length === enumerableKeys(b, strict).length &&
      keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]))
    );
  }

  function equal(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b)) return !strict && !isObject(a) && !isObject(b) && looselyEqual(a, b);
    if (typeof a === 'function' || typeof b === 'function') return false;
    if (comparing.has(a)) return comparing.get(a) === b;
    comparing.set(a, b);
    const result = equalObjects(a, b);
    comparing.delete(a);
    return result;
  }

  return equal(actual, expected);
}
