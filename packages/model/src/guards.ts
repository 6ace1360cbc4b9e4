// The user's own code, wrapped so that a fault becomes an error that names the limit and the set.
import { fromValues } from "@subflow/minimize";
import {
  InputError,
  type Minimum,
  type Oracle,
  type SetFunction,
  SubflowError,
  type Subset,
} from "@subflow/oracle";
import type { Site } from "./context.js";
import type { Callback, OracleObject } from "./values.js";
import { show, showSet } from "./words.js";

export function guardCallback(callback: Callback, site: Site): SetFunction {
  const sign = site.side === "max" ? 1 : -1;
  const ask = steady(site, (set) => numberFrom(site, set, () => callback(namesOf(site, set))));
  return { size: site.members.length, value: (set) => sign * ask(set) + 0 };
}

export function guardIndependence(
  test: (members: string[]) => boolean,
  site: Site,
): (set: Subset) => boolean {
  return steady(site, (set) => {
    const answer = call(site, set, () => test(namesOf(site, set)));
    if (typeof answer !== "boolean") throw fault(site, set, `returned ${show(answer)}, not true or false`);
    return answer;
  });
}

export function guardOracle(given: OracleObject, site: Site): Oracle {
  const { size, family } = given;
  if (size !== site.members.length) {
    throw new InputError(
      site.place,
      `has size ${show(size)}, but subsetsOf has ${site.members.length} members`,
    );
  }
  const value = (set: Subset): number =>
    numberFrom(site, set, () => given.value?.(set), Boolean(given.minimize));
  const minimize: Oracle["minimize"] = (z, include, exclude) => {
    const least = call(site, include, () => given.minimize?.(z, include, exclude)) as Minimum | undefined;
    if (least === undefined || least === null) return undefined;
    const set = Array.isArray(least.set) ? (least.set as Subset) : [];
    const inside = new Set(set.filter((member) => member >>> 0 === member && member < size));
    const fits =
      include.every((member) => inside.has(member)) && !exclude.some((member) => inside.has(member));
    if (!fits || inside.size < set.length || !Number.isFinite(least.value)) {
      const without = showSet(namesOf(site, exclude));
      throw fault(
        site,
        include,
        `minimize must return {value, set} with those members and none of ${without}`,
      );
    }
    if (!Number.isInteger(least.value) && z.every(Number.isInteger)) site.context.amounts.seeReal();
    return least;
  };
  const own = given.minimize
    ? { size, family, minimize, ...(given.value && { value }) }
    : fromValues({ size, value }, site.context);
  const view = given.view?.bind(given);
  return {
    size,
    family: own.family,
    minimize: own.minimize.bind(own),
    value: own.value?.bind(own),
    view: view ?? own.view?.bind(own),
  };
}

/** Now and then, less and less often, it asks an earlier question again. */
function steady<Answer>(site: Site, ask: (set: Subset) => Answer): (set: Subset) => Answer {
  let calls = 0;
  let earlier: [Subset, Answer] | undefined;
  return (set) => {
    const answer = ask(set);
    calls++;
    if ((calls & (calls - 1)) !== 0) return answer;
    const again = earlier && ask(earlier[0]);
    if (earlier && again !== earlier[1]) {
      throw fault(site, earlier[0], `changed its answer from ${show(earlier[1])} to ${show(again)}`);
    }
    earlier = [[...set], answer];
    return answer;
  };
}

function numberFrom(site: Site, set: Subset, code: () => unknown, mayBeInfinite = false): number {
  const value = call(site, set, code);
  if (mayBeInfinite && value === Infinity) return value;
  if (typeof value !== "number" || !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
    throw fault(site, set, `returned ${show(value)}, not a number between -2^53 and 2^53`);
  }
  if (!Number.isInteger(value)) site.context.amounts.seeReal();
  return value;
}

function call(site: Site, set: Subset, code: () => unknown): unknown {
  site.context.checkpoint?.();
  site.context.counts.callbackCalls++;
  try {
    const result = code();
    // It is refused anyway, and must not also bring the process down.
    if (result instanceof Promise) result.catch(() => undefined);
    return result;
  } catch (cause) {
    if (cause instanceof SubflowError && !(cause instanceof InputError)) throw cause;
    const error = fault(site, set, `threw: ${cause instanceof Error ? cause.message : show(cause)}`);
    throw Object.assign(error, { cause });
  }
}

function fault(site: Site, set: Subset, what: string): InputError {
  return new InputError(site.place, `on ${showSet(namesOf(site, set))}, the function ${what}`);
}

/** Always in the order of `subsetsOf`, so that rounding cannot give one set two values. */
function namesOf({ members }: Site, set: Subset): string[] {
  const names: string[] = [];
  for (const member of Int32Array.from(set).sort()) names.push(String(members[member]));
  return names;
}
