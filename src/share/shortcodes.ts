/** Each emoji, then what Discord, Slack and GitHub call it. */
const LEGEND = `
  ⬜ white_large_square  ⬛ black_large_square  🟩 green_square large_green_square
  🙂 slightly_smiling_face slight_smile  🏁 checkered_flag chequered_flag  🔘 radio_button
  🚩 triangular_flag_on_post triangular_flag  💬 speech_balloon  🔔 bell
  🟫 brown_square large_brown_square  🔺 small_red_triangle  🧊 ice_cube ice  🧱 bricks brick
  🟥 red_square large_red_square  🟦 blue_square large_blue_square
  🟡 yellow_circle large_yellow_circle  💎 gem gem_stone  🍄 mushroom  🎈 balloon
  ⚡ zap high_voltage  🔑 key  🚪 door  🌀 cyclone  ↔ left_right_arrow
  ↕ arrow_up_down up_down_arrow  ↗ arrow_upper_right  ↘ arrow_lower_right  🪜 ladder
  💨 dash dashing_away  💧 droplet  📦 package  🟤 brown_circle large_brown_circle
  ⚖ balance_scale scales  🔗 link  🔲 black_square_button  🚧 construction  🌵 cactus  🐌 snail
  🐗 boar  🐝 bee honeybee  🐸 frog  🦔 hedgehog  🌻 sunflower  🦇 bat
  🐷 pig pig_face  👑 crown  🐧 penguin  🦅 eagle`;

/** Those that people pick for symbols of their own. */
const COMMON = `
  🐞 lady_beetle ladybug beetle  🐛 bug  🐢 turtle  🦀 crab  🦂 scorpion  🐍 snake  🐙 octopus
  🦋 butterfly  🐜 ant  🐀 rat  🐇 rabbit2  🦊 fox_face fox  🐺 wolf  🐻 bear  🦉 owl
  🐉 dragon  👻 ghost  👾 space_invader alien_monster  🤖 robot robot_face
  💀 skull skeleton  🔴 red_circle  🟠 orange_circle large_orange_circle
  🟢 green_circle large_green_circle  🔵 large_blue_circle blue_circle
  🟣 purple_circle large_purple_circle  ⚫ black_circle  ⚪ white_circle
  🟧 orange_square large_orange_square  🟨 yellow_square large_yellow_square
  🟪 purple_square large_purple_square  🔶 large_orange_diamond  🔷 large_blue_diamond
  🔸 small_orange_diamond  🔹 small_blue_diamond  🔻 small_red_triangle_down
  🔳 white_square_button  ⭐ star  🌟 star2 glowing_star  🔥 fire flame  ❄ snowflake  🌈 rainbow
  🌙 crescent_moon  🍎 apple red_apple  🍋 lemon  🍇 grapes  🍒 cherries  🌸 cherry_blossom
  🌹 rose  🌷 tulip  🍀 four_leaf_clover  🎁 gift wrapped_gift  🎵 musical_note  🎺 trumpet
  🔒 lock locked  🗝 old_key key2  🛑 stop_sign octagonal_sign  💣 bomb  🚀 rocket
  ❤ heart red_heart  💙 blue_heart  💚 green_heart  💛 yellow_heart  💜 purple_heart
  ⬆ arrow_up up_arrow  ⬇ arrow_down down_arrow  ⬅ arrow_left left_arrow
  ➡ arrow_right right_arrow  ↖ arrow_upper_left up_left_arrow  ↙ arrow_lower_left`;

function readTable(table: string): [name: string, emoji: string][] {
  return [...table.matchAll(/(\S+)((?: \w+)+)/g)].flatMap(([, emoji = '', names = '']) =>
    names
      .trim()
      .split(' ')
      .map((name): [string, string] => [name, emoji]),
  );
}

export const EMOJI_BY_SHORTCODE: ReadonlyMap<string, string> = new Map(readTable(LEGEND + COMMON));
