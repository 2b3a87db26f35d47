// What a ruleset may replace. Each is declared beside its feature with today's value, and an older
// ruleset lists only those that were different in its day.

import type { Resource } from '../ecs/resource.ts';
import type { World } from '../ecs/world.ts';

/** Numbers that affect play. Read them with `world.resource`. */
export interface Tuning<T extends object> extends Resource<T> {
  readonly fallback: T;
}

export const tuning = <T extends Record<string, number>>(
  label: string,
  values: T,
): Tuning<Readonly<T>> => ({ label, fallback: values });

type Rule<Args extends unknown[], Result> = (world: World, ...args: Args) => Result;

/** A function or system that an older ruleset replaces. It is called like any other. */
export function rule<Args extends unknown[], Result>(
  today: Rule<Args, Result>,
): Rule<Args, Result> & Resource<Rule<Args, Result>> {
  const call: Rule<Args, Result> = (world, ...args) => world.resource(versioned)(world, ...args);
  Object.defineProperty(call, 'name', { value: today.name });
  const versioned = Object.assign(call, { label: today.name, fallback: today });
  return versioned;
}

export type Override = readonly [Resource<object>, object];

export const replace = <T extends object>(target: Resource<T>, value: NoInfer<T>): Override => [
  target,
  value,
];

export const retune = <T extends object>(target: Tuning<T>, values: Partial<T>): Override =>
  replace(target, { ...target.fallback, ...values });
