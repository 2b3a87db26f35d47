/**
 * The usual words for our kinds. A kind's own name needs no line here. A word with `?` is only the
 * nearest thing that we have. One with `=` counts only alone, or among `FILLERS`: "level end" is the
 * flag, but "platform_left_end" is not.
 */
import { NOTHING } from '../options.ts';

/**
 * In a name with several known words, the first of these senses wins, and within a sense the last
 * word: "enemy path" is a marker, "exit door" the flag, "ice spike" a hazard and "door key" a key.
 */
export const SENSES = [
  'marker',
  'passable',
  'scenery',
  'checkpoint',
  'goal',
  'thing',
  'enemy',
  'hazard',
  'danger',
  'special',
  'pickup',
  'start',
  'spawn',
  'collision',
  'ground',
  'ornament',
] as const;
export type Sense = (typeof SENSES)[number];

// prettier-ignore
export const VOCABULARY: readonly (readonly [sense: Sense, kind: string, words: string])[] = [
  ['marker', NOTHING, 'path patrol waypoint route track rail camera viewport secretarea =marker =node'],
  ['marker', NOTHING, 'enemywall enemycollider enemycollision enemyblock enemyblocker enemybound'],
  ['marker', NOTHING, 'enemyboundary enemylimit enemyedge constraint =region =room =note =comment'],
  ['marker', NOTHING, 'enemysolid enemyreverse enemyturn enemystop enemybarrier enemyflip'],
  ['marker', NOTHING, 'playerbarrier playerblocker playerbound playerlimit'],
  ['marker', NOTHING, 'cameratrigger camerabound cameralimit levelbound worldbound mapbound navmesh'],
  ['passable', NOTHING, 'passable fake illusion noclip intangible falsewall secretwall sensor'],
  ['scenery', NOTHING, 'background backdrop bg bkg deco decor decoration decorative scenery parallax'],
  ['scenery', NOTHING, 'shadow shading backwall behind =back fondo fundo hintergrund cosmetic'],
  ['scenery', NOTHING, 'farground backgound backround bgr decal doodad decoracion decoracao deko sfondo'],
  ['scenery', NOTHING, 'achtergrond bakgrund ornament clutter skybox wallpaper =fond =tlo'],
  ['ornament', NOTHING, 'flora leaf leaves weed shrub moss chain banner lantern sun moon nube arbol nuage arbre'],
  ['ornament', NOTHING, 'sky cloud tree palm bush plant flower foliage vegetation mountain hill torch'],
  ['ornament', NOTHING, 'light lamp candle window fence prop detail overlay =over fog particle music ambient'],

  ['checkpoint', 'checkpoint', 'checkpoint savepoint saver respawn bonfire =save'],
  ['goal', 'flag', 'flag flagpole exit goal finish victory nextlevel levelend endlevel levelcomplete'],
  ['goal', 'flag', 'levelchange changelevel levelentity enddoor windoor trophy =end =win salida sortie'],
  ['goal', 'flag', 'finishline endgame endgoal stageclear levelclear winzone exitdoor ziel uscita saida'],
  ['goal', 'flag', 'bandera bandeira drapeau flagge arrivee =meta =fin =fim =ending'],
  ['goal', 'flag', 'loadnext nextmap nextstage nextroom =final'],
  ['start', 'start', 'protagonist mainchar giocatore speler gracz =mario =inicio =depart =starting'],
  ['start', 'start', 'player hero =start =startpoint =begin =entrance =entry jugador jogador joueur spieler'],
  ['start', 'start', 'startflag startdoor spawndoor entrancedoor'],
  ['spawn', 'start', 'spawn spawnpoint =spawner? =character? =p?'],

  ['thing', 'coin', 'coin gold silver bronze money ring moneda moeda'],
  ['thing', 'gem', 'gem diamond jewel crystal ruby emerald sapphire star treasure'],
  ['pickup', 'coin', 'collectible collectable pickup fruit apple banana cherry strawberry carrot candy'],
  ['pickup', 'coin', 'melon pineapple kiwi berry acorn cookie cheese donut token shard moneta munze'],
  ['pickup', 'coin', 'coleccionable coletavel loot? goodie? battery?'],
  ['thing', 'gem', 'gema gemme diamante diamant estrella estrela etoile'],
  ['pickup', 'coin', 'item? bonus? heart? health? potion? food? ammo? orb?'],
  ['pickup', 'gem', 'chest?'],
  ['pickup', 'high-jump', 'mushroom? powerup?'],
  ['thing', 'key', 'keycard llave chave clef schlussel'],
  ['thing', 'door', 'lock lockblock keyblock puerta porta porte'],
  ['thing', 'gate', 'portcullis'],
  ['thing', 'plate', 'pressurepad'],
  ['thing', 'switch', 'lever button openexit? unlockexit?'],
  ['thing', 'spring', 'springboard trampoline jumppad bouncer bouncepad bounce bouncy launcher? bumper? launchpad =pad?'],
  ['thing', 'sign', 'signpost signboard text message hint tutorial dialog dialogue'],
  ['thing', 'friend', 'npc villager shopkeeper merchant'],
  ['thing', 'crate', 'pushblock pushable movable barrel? =box?'],
  ['thing', 'mover', 'movingplatform movingblock platformmoving =moving'],
  ['thing', 'barrel', 'barrelcannon blastbarrel'],
  ['thing', 'secret-flag', 'secretexit secretgoal'],
  ['thing', 'rope', 'swing'],
  ['thing', 'zip-line', 'zipwire ziprope tyrolienne tirolina'],
  ['thing', 'lift', 'elevator'],

  ['thing', 'flyer', 'flying fly bee wasp bird? drone? eagle? crow? vulture?'],
  ['thing', 'diver', 'bat'],
  ['thing', 'hopper', 'frog toad'],
  ['thing', 'charger', 'boar rhino bull'],
  ['thing', 'spiny', 'hedgehog porcupine'],
  ['thing', 'shooter', 'turret cannon archer'],
  ['thing', 'guard', 'soldier knight?'],
  ['thing', 'thief', 'raccoon robber'],
  ['thing', 'crawler', 'crab spider'],
  ['thing', 'dropper', 'thwomp crusher smasher rockhead'],
  ['thing', 'swimmer', 'fish piranha shark'],
  ['thing', 'spook', 'ghost phantom'],
  ['thing', 'turtle', 'koopa tortoise'],
  ['enemy', 'walker', 'enemy mob monster baddie foe snail slime blob zombie skeleton goblin goomba'],
  ['enemy', 'walker', 'worm rat opossum robot boss? enemigo inimigo ennemi gegner'],

  ['enemy', 'walker', 'chicken? pig? bunny? rabbit? duck? wolf? snake? beetle? bug? orc troll demon'],

  ['enemy', 'walker', 'badguy villain bandit ogre golem mummy vampire necromancer gremlin imp minotaur'],
  ['enemy', 'walker', 'scorpion caterpillar ant lizard alien nemico vijand ennemy enemie monstre monstro'],
  ['enemy', 'walker', 'ninja? wizard? witch? mage? dragon? dino? dog? bear? mouse? creature? critter?'],

  ['hazard', 'spikes', 'espina espinhos stachel spina spuntone kolce barbedwire =pic =pique flame?'],
  ['hazard', 'spikes', 'spike spikes thorn pincho espinho fire? laser?'],
  ['hazard', 'saw', 'saw sawblade buzzsaw'],
  ['hazard', 'lava', 'lava magma acid? poison? toxic?'],
  ['hazard', 'rising-lava', 'risinglava'],
  ['danger', 'spikes', 'hazard trap danger dangerous deadly lethal death die kill killer hurt harm harmful'],
  ['danger', 'spikes', 'damage damaging donttouch deathzone deadzone killbox killplane trampa armadilha piege'],
  ['special', 'ladder', 'climb climbable vine rope escalera escada echelle leiter drabina'],
  ['special', 'water', 'liquid swim agua eau wasser acqua woda'],
  ['special', 'updraft', 'fan windup'],
  ['special', 'conveyor-right', 'rightconveyor conveyor? conveyer? treadmill?'],
  ['special', 'conveyor-left', 'leftconveyor'],
  ['special', 'breakable', 'destructible destroyable cracked'],
  ['special', 'prize-block', 'questionblock mysteryblock itemblock coinblock bonusblock coinbrick'],
  ['special', 'ice', 'icy slippery'],
  ['special', 'crumble', 'crumbling collapsing fallingplatform fallingblock fragile'],
  ['special', 'platform', 'oneway semisolid jumpthrough jumpthru dropthrough ledge onesided fallthrough softplatform thinplatform'],
  ['special', 'platform', 'passthrough? passthru?'],
  ['special', 'slope-up', 'slope? ramp? lslope? rslope?'],

  ['collision', 'ground', 'solid collision collider collide collidable blocking blocked impassable'],
  ['collision', 'ground', 'colision colisiones colisao colisoes kollision collisione kolizje solido'],
  ['ground', 'ground', 'ground wall floor ceiling terrain platform block obstacle dirt stone rock brick'],
  ['ground', 'ground', 'earth land foothold pipe suelo chao boden mur pared parede plataforma plateforme'],
  ['ground', 'ground', 'terreno tierra piso muro bloque bloco wand plattform piattaforma cliff =sol =roof'],
  ['ground', 'ground', '=border? =barrier? =margin? =boundary?'],
];

/** Words that add nothing to a name. */
export const FILLERS: ReadonlySet<string> = new Set(
  `level stage game map of the is point position pos location place zone area trigger line tile layer
   object obj entity marker main`.split(/\s+/),
);

export const NEGATIONS: ReadonlySet<string> = new Set(['no', 'non', 'not', 'un', 'without']);

/** Whatever is called one of these may be the way out, in a map that has no flag. */
export const WAY_OUT = /door|portal|teleport|warp|transition|trigger|destination/i;
