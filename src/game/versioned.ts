// What a ruleset may replace. Each is declared beside its feature with today's value, and an older
// ruleset lists only those that were different in its day.

import { context, type Resource } from '../ecs/resource.ts';
import type { World } from '../ecs/world.ts';

/** Numbers that affect play. Read them with `world.resource`. */
export interface Tuning<T extends object> extends Resource<T> {
  readonly fallback: T;
}

export const tuning = <T extends Record<string, number>>(
  label: string,
  values: T,
): Tuning<Readonly<T>> => context(label, values) as Tuning<Readonly<T>>;

type Rule<Args extends unknown[], Result> = (world: World, ...args: Args) => Result;

/** A function or system that an older ruleset replaces. It is called like any other. */
export function rule<Args extends unknown[], Result>(
  today: Rule<Args, Result>,
): Rule<Args, Result> & Resource<Rule<Args, Result>> {
  const versioned = context(today.name, today);
  const call: Rule<Args, Result> = (world, ...args) => world.resource(versioned)(world, ...args);
  Object.defineProperty(call, 'name', { value: today.name });
  return Object.assign(call, versioned);
}

export type Override = readonly [Resource<object>, object];

export const replace = <T extends object>(target: Resource<T>, value: NoInfer<T>): Override => [
  target,
  value,
];

export const retune = <T extends object>(target: Tuning<T>, values: Partial<T>): Override =>
  replace(target, { ...target.fallback, ...values });
