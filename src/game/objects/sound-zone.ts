import { trait } from '../../ecs/component.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { TUNES } from '../../level/level.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { Entered, Sensor, tallArea, type Visit } from '../sensor.ts';

const SOUNDS = ['chime', 'bell', 'horn', 'bird', 'drip', 'rumble', 'none'] as const;

const SoundZone = trait<{ sound: string; music: string }>('SoundZone', {
  observers: [on(Entered, playZone)],
});

function playZone(world: World, { entity }: Visit): void {
  const zone = world.require(entity, SoundZone);
  if (zone.sound !== 'none') emitCue(world, 'sound', entity, zone.sound);
  if (zone.music !== 'same') emitCue(world, 'music', entity, zone.music);
}

export const soundZone = blueprint({
  kind: 'sound-zone',
  symbol: '🔔',
  group: 'machine',
  help: 'Plays a sound, or changes the music, as the hero passes.',
  fields: {
    sound: { ...field.choice(SOUNDS, 'The sound to play.'), cosmetic: true },
    music: { ...field.choice(['same', ...TUNES], 'The tune to change to.'), cosmetic: true },
  },
  components: (place, surroundings) => [
    SoundZone({ sound: place.fields.sound, music: place.fields.music }),
    Sensor({ senses: 'hero', area: tallArea(place, surroundings, 1, 4) }),
  ],
});
