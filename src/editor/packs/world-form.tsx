import type { VNode } from 'preact';
import { PACK_LIMITS } from '../../campaign/manifest.ts';
import { THEMES } from '../../level/level.ts';
import type { MyLevel } from '../../storage/my-levels.ts';
import type { MyPack, MyPackLevel, MyPackWorld } from '../../storage/my-packs.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { PACK_TEXT as TEXT } from '../../text/packs.ts';
import { IconButton } from '../../ui/widgets/button.tsx';
import { Select, TextField } from '../../ui/widgets/fields.tsx';
import { EDITOR_ICONS as ICONS } from '../icons.ts';
import { namedOptions } from '../named-options.ts';
import {
  addLevel,
  changeLevel,
  changeWorld,
  entriesOf,
  moveLevel,
  removeLevel,
} from './my-pack.ts';

const GEM_LOCKS = [1, 2, 3, 5, 10, 15, 20, 30, 50];

interface FormProps {
  pack: MyPack;
  /** All of My levels. */
  levels: readonly MyLevel[];
  onChange: (pack: MyPack) => void;
}

const nameOf = (level: MyLevel | undefined): string =>
  level ? level.name || COMMON_TEXT.untitled : TEXT.deleted;

function LevelRow({
  pack,
  levels,
  onChange,
  entry,
  isFirst,
}: FormProps & { entry: MyPackLevel; isFirst: boolean }): VNode {
  const level = levels.find(({ id }) => id === entry.source);
  const name = nameOf(level);
  const locks = [...new Set([0, ...GEM_LOCKS, entry.gems])].sort((a, b) => a - b);
  const isBranch = entry.isBranch && !isFirst;
  const move = (by: -1 | 1): VNode => {
    const moved = moveLevel(pack, entry, by);
    return (
      <IconButton
        size="small"
        icon={by < 0 ? ICONS.up : ICONS.down}
        label={by < 0 ? TEXT.earlier({ name }) : TEXT.later({ name })}
        disabled={moved === pack}
        onClick={() => onChange(moved)}
      />
    );
  };
  return (
    <li class={isBranch ? 'pack-branch' : undefined}>
      <p>
        <strong>{name}</strong>
        <span class={level?.proof ? 'hint' : 'problem'}>
          {level?.proof ? EDITOR_TEXT.proof.proven : TEXT.notProven}
        </span>
      </p>
      <Select
        label={TEXT.lock({ name })}
        value={entry.gems}
        options={locks.map((value) => ({
          value,
          label: value > 0 ? TEXT.gems({ count: value }) : TEXT.noLock,
        }))}
        onChange={(gems) => onChange(changeLevel(pack, entry.id, { gems }))}
      />
      <IconButton
        size="small"
        icon={ICONS.branch}
        label={TEXT.branch({ name })}
        pressed={isBranch}
        disabled={isFirst}
        onClick={() => onChange(changeLevel(pack, entry.id, { isBranch: !isBranch }))}
      />
      {move(-1)}
      {move(1)}
      <IconButton
        size="small"
        icon="close"
        label={TEXT.takeOut({ name })}
        onClick={() => onChange(removeLevel(pack, entry.id))}
      />
    </li>
  );
}

export function WorldForm({ world, ...form }: FormProps & { world: MyPackWorld }): VNode {
  const { pack, levels, onChange } = form;
  const index = pack.worlds.indexOf(world);
  const used = new Set(entriesOf(pack).map(({ source }) => source));
  const unused = levels.filter(({ id }) => !used.has(id)).reverse();
  const options = unused.map((value, at) => ({ value, label: `${at + 1}. ${nameOf(value)}` }));
  return (
    <section class="pack-world" aria-label={TEXT.worldName({ number: index + 1 })}>
      <div class="pack-fields">
        <TextField
          label={TEXT.world}
          value={world.name}
          onInput={(name) => onChange(changeWorld(pack, index, { name }))}
        />
        <Select
          label={TEXT.map}
          value={world.theme}
          options={namedOptions(THEMES)}
          onChange={(theme) => onChange(changeWorld(pack, index, { theme }))}
        />
        {world.levels.length === 0 && pack.worlds.length > 1 && (
          <IconButton
            size="small"
            icon={ICONS.remove}
            label={TEXT.removeWorld}
            onClick={() => onChange({ ...pack, worlds: pack.worlds.filter((it) => it !== world) })}
          />
        )}
      </div>
      <ol class="pack-levels">
        {world.levels.map((entry, at) => (
          <LevelRow key={entry.id} {...form} entry={entry} isFirst={at === 0} />
        ))}
      </ol>
      {unused.length > 0 && world.levels.length < PACK_LIMITS.levelsPerWorld && (
        <Select<MyLevel | undefined>
          label={TEXT.addLevel}
          value={undefined}
          options={[{ value: undefined, label: TEXT.choose }, ...options]}
          onChange={(level) => level && onChange(addLevel(pack, index, level))}
        />
      )}
    </section>
  );
}
