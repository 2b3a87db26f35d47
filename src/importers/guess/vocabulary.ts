import { CATALOGUE } from '../../game/catalogue.ts';
import { NOTHING } from '../options.ts';

/**
 * The usual words for our kinds. The first line with a match wins, so the particular comes before
 * the general: "EnemySpawn" is an enemy, "exit door" the flag and "background wall" nothing.
 */
const VOCABULARY: readonly (readonly [kind: string, words: string])[] = [
  [NOTHING, 'background backdrop bg deco decor decoration decorative scenery parallax shadow'],
  [NOTHING, 'shading camera'],
  ['checkpoint', 'checkpoint savepoint respawn'],
  ['flag', 'flag flagpole exit goal finish end win'],
  ['coin', 'coin gold money ring'],
  ['gem', 'gem diamond jewel crystal ruby emerald star treasure'],
  ['double-jump', 'doublejump'],
  ['high-jump', 'highjump mushroom powerup'],
  ['key', 'key'],
  ['door', 'door'],
  ['gate', 'gate'],
  ['plate', 'plate'],
  ['switch', 'switch lever button'],
  ['spring', 'spring springboard trampoline jumppad bouncer bouncepad'],
  ['sign', 'sign signpost text message hint'],
  ['crate', 'crate pushblock pushable barrel'],
  ['boulder', 'boulder'],
  ['mover', 'mover movingplatform'],
  ['lift', 'lift elevator'],
  ['flyer', 'flyer flying fly bee wasp bird'],
  ['diver', 'bat'],
  ['hopper', 'hopper frog'],
  ['charger', 'charger boar'],
  ['spiny', 'spiny hedgehog'],
  ['shooter', 'shooter turret cannon'],
  ['cactus', 'cactus'],
  ['walker', 'walker enemy enemies mob monster baddie foe snail slime blob zombie skeleton goblin'],
  ['spikes', 'spike hazard lava acid trap thorn saw danger deadly death kill'],
  ['ladder', 'ladder climb climbable vine rope'],
  ['water', 'water liquid swim'],
  ['updraft', 'updraft wind'],
  ['ice', 'ice icy slippery'],
  ['crumble', 'crumble crumbling fallingplatform breakable fragile'],
  ['platform', 'oneway semisolid jumpthrough jumpthru passthrough ledge'],
  ['coin', 'collectible collectable pickup'],
  ['start', 'start player hero spawn spawnpoint entrance'],
  ['ground', 'ground solid collision collider collide collidable wall floor ceiling terrain'],
  ['ground', 'platform block obstacle dirt stone rock brick earth land foothold'],
];

const KNOWN = VOCABULARY.map(([kind, words]) => ({ kind, words: words.split(' ') }));

/** "PlayerStart_2" is `player` and `start`. */
function wordsOf(name: string): string[] {
  const spaced = name.slice(0, 100).replace(/([a-z])([A-Z])/g, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}

/** Names are compared without their case or punctuation: `high_jump` is `HighJump`. */
export const normalise = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The kind that a name stands for, `NOTHING` if it is a word for decoration, or undefined. */
export function kindNamed(name: string): string | undefined {
  if (name === '') return undefined;
  const words = wordsOf(name);
  const whole = words.join('');
  const exact = CATALOGUE.find(({ kind }) => normalise(kind) === whole);
  if (exact) return exact.kind;

  const pairs = words.slice(1).map((word, index) => `${words[index]}${word}`);
  const forms = new Set(
    [...words, ...pairs].flatMap((word) => [word, word.replace(/s$/, ''), word.replace(/es$/, '')]),
  );
  return KNOWN.find((line) => line.words.some((word) => forms.has(word)))?.kind;
}

export function isTerrain(kind: string | undefined): boolean {
  return CATALOGUE.some((entry) => entry.kind === kind && entry.group === 'terrain');
}
