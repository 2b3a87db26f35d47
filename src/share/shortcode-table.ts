// Generated from emojibase-data by `npm run shortcodes`.
/*! emojibase-data: MIT License

Copyright (c) 2017-2019 Miles Johnson

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE. */
export const SHORTCODE_TABLE = `© copyright
® registered
‼ bangbang double_exclamation_mark
⁉ interrobang exclamation_question_mark
™ tm trade_mark
ℹ information_source information
↔ left_right_arrow
↕ arrow_up_down up_down_arrow
↖ arrow_upper_left up_left_arrow
↗ arrow_upper_right up_right_arrow
↘ arrow_lower_right down_right_arrow
↙ arrow_lower_left down_left_arrow
↩ leftwards_arrow_with_hook right_arrow_curving_left
↪ arrow_right_hook left_arrow_curving_right
⌚ watch
⌛ hourglass hourglass_done
⌨ keyboard
⏏ eject eject_symbol eject_button
⏩ fast_forward fast_forward_button
⏪ rewind fast_reverse_button
⏫ arrow_double_up fast_up_button
⏬ arrow_double_down fast_down_button
⏭ track_next next_track black_right_pointing_double_triangle_with_vertical_bar next_track_button
⏮ track_previous previous_track black_left_pointing_double_triangle_with_vertical_bar previous_track_button last_track_button
⏯ play_pause black_right_pointing_triangle_with_double_vertical_bar play_or_pause_button
⏰ alarm_clock
⏱ stopwatch
⏲ timer timer_clock
⏳ hourglass_flowing_sand hourglass_not_done
⏸ pause_button double_vertical_bar
⏹ stop_button black_square_for_stop
⏺ record_button black_circle_for_record
Ⓜ m circled_m
▪ black_small_square
▫ white_small_square
▶ arrow_forward play_button
◀ arrow_backward reverse_button
◻ white_medium_square
◼ black_medium_square
◽ white_medium_small_square
◾ black_medium_small_square
☀ sunny sun
☁ cloud
☂ umbrella2 open_umbrella
☃ snowman2 snowman_with_snow
☄ comet
☎ telephone phone
☑ ballot_box_with_check check_box_with_check
☔ umbrella umbrella_with_rain_drops
☕ coffee hot_beverage
☘ shamrock
☝ point_up index_pointing_up
☠ skull_crossbones skull_and_crossbones
☢ radioactive radioactive_sign
☣ biohazard biohazard_sign
☦ orthodox_cross
☪ star_and_crescent
☮ peace peace_symbol
☯ yin_yang
☸ wheel_of_dharma
☹ frowning2 white_frowning_face frowning_face
☺ relaxed smiling_face
♀ female_sign
♂ male_sign
♈ aries
♉ taurus
♊ gemini
♋ cancer
♌ leo
♍ virgo
♎ libra
♏ scorpius scorpio
♐ sagittarius
♑ capricorn
♒ aquarius
♓ pisces
♟ chess_pawn
♠ spades spade_suit
♣ clubs club_suit
♥ hearts heart_suit
♦ diamonds diamond_suit
♨ hotsprings hot_springs
♻ recycle recycling_symbol
♾ infinity
♿ wheelchair wheelchair_symbol
⚒ hammer_pick hammer_and_pick
⚓ anchor
⚔ crossed_swords
⚕ medical_symbol staff_of_aesculapius
⚖ scales balance_scale
⚗ alembic
⚙ gear
⚛ atom atom_symbol
⚜ fleur-de-lis fleur_de_lis
⚠ warning
⚡ zap high_voltage
⚧ transgender_symbol
⚪ white_circle
⚫ black_circle
⚰ coffin
⚱ urn funeral_urn
⚽ soccer soccer_ball
⚾ baseball
⛄ snowman snowman_without_snow
⛅ partly_sunny
⛈ thunder_cloud_rain thunder_cloud_and_rain cloud_with_lightning_and_rain
⛎ ophiuchus
⛏ pick
⛑ helmet_with_cross helmet_with_white_cross rescue_worker_helmet rescue_workers_helmet
⛓ chains
⛓‍💥 broken_chain
⛔ no_entry
⛩ shinto_shrine
⛪ church
⛰ mountain
⛱ beach_umbrella umbrella_on_ground parasol_on_ground
⛲ fountain
⛳ golf flag_in_hole
⛴ ferry
⛵ sailboat boat
⛷ skier
⛸ ice_skate
⛹ person_bouncing_ball basketball_player person_with_ball bouncing_ball_person
⛺ tent
⛽ fuelpump fuel_pump
✂ scissors
✅ white_check_mark check_mark_button
✈ airplane
✉ envelope
✊ fist raised_fist fist_raised
✋ raised_hand hand
✌ v victory_hand
✍ writing_hand
✏ pencil2
✒ black_nib
✔ heavy_check_mark check_mark
✖ heavy_multiplication_x multiply
✝ cross latin_cross
✡ star_of_david
✨ sparkles
✳ eight_spoked_asterisk
✴ eight_pointed_black_star eight_pointed_star
❄ snowflake
❇ sparkle
❌ x cross_mark
❎ negative_squared_cross_mark cross_mark_button
❓ question question_mark red_question_mark
❔ grey_question white_question_mark
❕ grey_exclamation white_exclamation_mark
❗ exclamation heavy_exclamation_mark red_exclamation_mark
❣ heart_exclamation heavy_heart_exclamation_mark_ornament heavy_heart_exclamation
❤ heart red_heart
❤‍🔥 heart_on_fire
❤‍🩹 mending_heart
➕ heavy_plus_sign plus
➖ heavy_minus_sign minus
➗ heavy_division_sign divide
➡ arrow_right right_arrow
➰ curly_loop
➿ loop double_curly_loop
⤴ arrow_heading_up right_arrow_curving_up
⤵ arrow_heading_down right_arrow_curving_down
⬅ arrow_left left_arrow
⬆ arrow_up up_arrow
⬇ arrow_down down_arrow
⬛ black_large_square
⬜ white_large_square
⭐ star
⭕ o hollow_red_circle
〰 wavy_dash
〽 part_alternation_mark
㊗ congratulations japanese_congratulations_button
㊙ secret japanese_secret_button
🀄 mahjong mahjong_red_dragon
🃏 black_joker joker
🅰 a a_button_blood_type
🅱 b b_button_blood_type
🅾 o2 o_button_blood_type
🅿 parking p_button
🆎 ab ab_button_blood_type
🆑 cl cl_button
🆒 cool cool_button
🆓 free free_button
🆔 id id_button
🆕 new new_button
🆖 ng ng_button
🆗 ok ok_button
🆘 sos sos_button
🆙 up up_button
🆚 vs vs_button
🈁 koko japanese_here_button
🈂 sa japanese_service_charge_button
🈚 u7121 japanese_free_of_charge_button
🈯 u6307 japanese_reserved_button
🈲 u7981 japanese_prohibited_button
🈳 u7a7a japanese_vacancy_button
🈴 u5408 japanese_passing_grade_button
🈵 u6e80 japanese_no_vacancy_button
🈶 u6709 japanese_not_free_of_charge_button
🈷 u6708 japanese_monthly_amount_button
🈸 u7533 japanese_application_button
🈹 u5272 japanese_discount_button
🈺 u55b6 japanese_open_for_business_button
🉐 ideograph_advantage japanese_bargain_button
🉑 accept japanese_acceptable_button
🌀 cyclone
🌁 foggy
🌂 closed_umbrella
🌃 night_with_stars
🌄 sunrise_over_mountains
🌅 sunrise
🌆 city_dusk cityscape_at_dusk
🌇 city_sunset city_sunrise sunset
🌈 rainbow
🌉 bridge_at_night
🌊 ocean water_wave
🌋 volcano
🌌 milky_way
🌍 earth_africa globe_showing_europe_africa
🌎 earth_americas globe_showing_americas
🌏 earth_asia globe_showing_asia_australia
🌐 globe_with_meridians
🌑 new_moon
🌒 waxing_crescent_moon
🌓 first_quarter_moon
🌔 waxing_gibbous_moon moon
🌕 full_moon
🌖 waning_gibbous_moon
🌗 last_quarter_moon
🌘 waning_crescent_moon
🌙 crescent_moon
🌚 new_moon_with_face new_moon_face
🌛 first_quarter_moon_with_face first_quarter_moon_face
🌜 last_quarter_moon_with_face last_quarter_moon_face
🌝 full_moon_with_face full_moon_face
🌞 sun_with_face
🌟 star2 glowing_star
🌠 stars shooting_star
🌡 thermometer
🌤 white_sun_small_cloud white_sun_with_small_cloud mostly_sunny sun_small_cloud sun_behind_small_cloud
🌥 white_sun_cloud white_sun_behind_cloud barely_sunny sun_behind_cloud sun_behind_large_cloud
🌦 white_sun_rain_cloud white_sun_behind_cloud_with_rain partly_sunny_rain sun_behind_rain_cloud
🌧 cloud_rain cloud_with_rain rain_cloud
🌨 cloud_snow cloud_with_snow snow_cloud
🌩 cloud_lightning cloud_with_lightning lightning lightning_cloud
🌪 cloud_tornado cloud_with_tornado tornado tornado_cloud
🌫 fog
🌬 wind_blowing_face wind_face
🌭 hotdog hot_dog
🌮 taco
🌯 burrito
🌰 chestnut
🌱 seedling
🌲 evergreen_tree
🌳 deciduous_tree
🌴 palm_tree
🌵 cactus
🌶 hot_pepper
🌷 tulip
🌸 cherry_blossom
🌹 rose
🌺 hibiscus
🌻 sunflower
🌼 blossom
🌽 corn ear_of_corn
🌾 ear_of_rice sheaf_of_rice
🌿 herb
🍀 four_leaf_clover
🍁 maple_leaf
🍂 fallen_leaf
🍃 leaves leaf_fluttering_in_wind
🍄 mushroom
🍄‍🟫 brown_mushroom
🍅 tomato
🍆 eggplant
🍇 grapes
🍈 melon
🍉 watermelon
🍊 tangerine mandarin orange
🍋 lemon
🍋‍🟩 lime
🍌 banana
🍍 pineapple
🍎 apple red_apple
🍏 green_apple
🍐 pear
🍑 peach
🍒 cherries
🍓 strawberry
🍔 hamburger
🍕 pizza
🍖 meat_on_bone
🍗 poultry_leg
🍘 rice_cracker
🍙 rice_ball
🍚 rice cooked_rice
🍛 curry curry_rice
🍜 ramen steaming_bowl
🍝 spaghetti
🍞 bread
🍟 fries french_fries
🍠 sweet_potato roasted_sweet_potato
🍡 dango
🍢 oden
🍣 sushi
🍤 fried_shrimp
🍥 fish_cake fish_cake_with_swirl
🍦 icecream soft_ice_cream
🍧 shaved_ice
🍨 ice_cream
🍩 doughnut
🍪 cookie
🍫 chocolate_bar
🍬 candy
🍭 lollipop
🍮 custard pudding flan
🍯 honey_pot
🍰 cake shortcake
🍱 bento bento_box
🍲 stew pot_of_food
🍳 cooking fried_egg
🍴 fork_and_knife
🍵 tea teacup_without_handle
🍶 sake
🍷 wine_glass
🍸 cocktail cocktail_glass
🍹 tropical_drink
🍺 beer beer_mug
🍻 beers clinking_beer_mugs
🍼 baby_bottle
🍽 fork_knife_plate fork_and_knife_with_plate knife_fork_plate plate_with_cutlery
🍾 champagne bottle_with_popping_cork
🍿 popcorn
🎀 ribbon
🎁 gift wrapped_gift
🎂 birthday birthday_cake
🎃 jack_o_lantern
🎄 christmas_tree
🎅 santa santa_claus
🎆 fireworks
🎇 sparkler
🎈 balloon
🎉 tada party_popper
🎊 confetti_ball
🎋 tanabata_tree
🎌 crossed_flags
🎍 bamboo pine_decoration
🎎 dolls japanese_dolls
🎏 flags carp_streamer
🎐 wind_chime
🎑 rice_scene moon_viewing_ceremony
🎒 school_satchel backpack
🎓 mortar_board graduation_cap
🎖 military_medal medal_military
🎗 reminder_ribbon
🎙 microphone2 studio_microphone
🎚 level_slider
🎛 control_knobs
🎞 film_frames film_strip
🎟 tickets admission_tickets
🎠 carousel_horse
🎡 ferris_wheel
🎢 roller_coaster
🎣 fishing_pole_and_fish fishing_pole
🎤 microphone
🎥 movie_camera
🎦 cinema
🎧 headphones headphone
🎨 art artist_palette
🎩 tophat top_hat
🎪 circus_tent
🎫 ticket
🎬 clapper clapper_board
🎭 performing_arts
🎮 video_game
🎯 dart direct_hit bullseye
🎰 slot_machine
🎱 pool_8_ball
🎲 game_die
🎳 bowling
🎴 flower_playing_cards
🎵 musical_note
🎶 notes musical_notes
🎷 saxophone
🎸 guitar
🎹 musical_keyboard
🎺 trumpet
🎻 violin
🎼 musical_score
🎽 running_shirt_with_sash running_shirt
🎾 tennis
🎿 ski skis
🏀 basketball
🏁 checkered_flag chequered_flag
🏂 snowboarder
🏃 person_running runner running
🏄 person_surfing surfer
🏅 medal sports_medal medal_sports
🏆 trophy
🏇 horse_racing
🏈 football american_football
🏉 rugby_football
🏊 person_swimming swimmer
🏋 person_lifting_weights lifter weight_lifter weight_lifting
🏌 person_golfing golfer golfing
🏍 motorcycle racing_motorcycle
🏎 race_car racing_car
🏏 cricket_game cricket_bat_ball cricket_bat_and_ball
🏐 volleyball
🏑 field_hockey field_hockey_stick_and_ball
🏒 hockey ice_hockey ice_hockey_stick_and_puck
🏓 ping_pong table_tennis table_tennis_paddle_and_ball
🏔 mountain_snow snow_capped_mountain
🏕 camping
🏖 beach beach_with_umbrella
🏗 construction_site building_construction
🏘 homes house_buildings houses
🏙 cityscape
🏚 house_abandoned derelict_house_building derelict_house
🏛 classical_building
🏜 desert
🏝 island desert_island
🏞 park national_park
🏟 stadium
🏠 house
🏡 house_with_garden
🏢 office office_building
🏣 post_office japanese_post_office
🏤 european_post_office
🏥 hospital
🏦 bank
🏧 atm atm_sign
🏨 hotel
🏩 love_hotel
🏪 convenience_store
🏫 school
🏬 department_store
🏭 factory
🏮 izakaya_lantern lantern red_paper_lantern
🏯 japanese_castle
🏰 european_castle castle
🏳 flag_white waving_white_flag white_flag
🏳‍⚧ transgender_flag
🏳‍🌈 rainbow_flag gay_pride_flag rainbow-flag
🏴 flag_black waving_black_flag black_flag
🏴‍☠ pirate_flag
🏵 rosette
🏷 label
🏸 badminton badminton_racquet_and_shuttlecock
🏹 bow_and_arrow archery
🏺 amphora
🐀 rat
🐁 mouse2
🐂 ox
🐃 water_buffalo
🐄 cow2
🐅 tiger2
🐆 leopard
🐇 rabbit2
🐈 cat2
🐈‍⬛ black_cat
🐉 dragon
🐊 crocodile
🐋 whale2
🐌 snail
🐍 snake
🐎 racehorse
🐏 ram
🐐 goat
🐑 sheep ewe
🐒 monkey
🐓 rooster
🐔 chicken
🐕 dog2
🐕‍🦺 service_dog
🐖 pig2
🐗 boar
🐘 elephant
🐙 octopus
🐚 shell spiral_shell
🐛 bug
🐜 ant
🐝 bee honeybee
🐞 beetle lady_beetle ladybug
🐟 fish
🐠 tropical_fish
🐡 blowfish
🐢 turtle
🐣 hatching_chick
🐤 baby_chick
🐥 hatched_chick front_facing_baby_chick
🐦 bird
🐦‍⬛ black_bird
🐦‍🔥 phoenix
🐧 penguin
🐨 koala
🐩 poodle
🐪 dromedary_camel
🐫 camel two_hump_camel
🐬 dolphin flipper
🐭 mouse mouse_face
🐮 cow cow_face
🐯 tiger tiger_face
🐰 rabbit rabbit_face
🐱 cat cat_face
🐲 dragon_face
🐳 whale spouting_whale
🐴 horse horse_face
🐵 monkey_face
🐶 dog dog_face
🐷 pig pig_face
🐸 frog
🐹 hamster
🐺 wolf
🐻 bear
🐻‍❄ polar_bear
🐼 panda_face panda
🐽 pig_nose
🐾 feet paw_prints
🐿 chipmunk
👀 eyes
👁 eye
👁‍🗨 eye_in_speech_bubble eye-in-speech-bubble eye_speech_bubble
👂 ear
👃 nose
👄 lips mouth
👅 tongue
👆 point_up_2 backhand_index_pointing_up
👇 point_down backhand_index_pointing_down
👈 point_left backhand_index_pointing_left
👉 point_right backhand_index_pointing_right
👊 punch oncoming_fist facepunch fist_oncoming
👋 wave waving_hand
👌 ok_hand
👍 thumbsup thumbup thumbs_up
👎 thumbsdown thumbdown thumbs_down
👏 clap clapping_hands
👐 open_hands
👑 crown
👒 womans_hat
👓 eyeglasses glasses
👔 necktie
👕 shirt t_shirt tshirt
👖 jeans
👗 dress
👘 kimono
👙 bikini
👚 womans_clothes
👛 purse
👜 handbag
👝 pouch clutch_bag
👞 mans_shoe shoe
👟 athletic_shoe running_shoe
👠 high_heel high_heeled_shoe
👡 sandal womans_sandal
👢 boot womans_boot
👣 footprints
👤 bust_in_silhouette
👥 busts_in_silhouette
👦 boy
👧 girl
👨 man
👩 woman
👪 family
👫 couple man_and_woman_holding_hands woman_and_man_holding_hands
👬 two_men_holding_hands men_holding_hands
👭 two_women_holding_hands women_holding_hands
👮 police_officer cop
👯 people_with_bunny_ears_partying dancers people_with_bunny_ears
👰 person_with_veil bride_with_veil
👱 blond_haired_person person_with_blond_hair person_blond_hair
👲 man_with_chinese_cap man_with_gua_pi_mao person_with_skullcap
👳 person_wearing_turban man_with_turban person_with_turban
👴 older_man old_man
👵 older_woman grandma old_woman
👶 baby
👷 construction_worker
👸 princess
👹 japanese_ogre ogre
👺 japanese_goblin goblin
👻 ghost
👼 angel baby_angel
👽 alien
👾 space_invader alien_monster
👿 imp angry_face_with_horns
💀 skull skeleton
💁 person_tipping_hand information_desk_person tipping_hand_person
💂 guard guardsman
💃 dancer woman_dancing
💄 lipstick
💅 nail_care nail_polish
💆 person_getting_massage massage
💇 person_getting_haircut haircut
💈 barber barber_pole
💉 syringe
💊 pill
💋 kiss kiss_mark
💌 love_letter
💍 ring
💎 gem gem_stone
💏 couplekiss
💐 bouquet
💑 couple_with_heart
💒 wedding
💓 heartbeat beating_heart
💔 broken_heart
💕 two_hearts
💖 sparkling_heart
💗 heartpulse growing_heart
💘 cupid heart_with_arrow
💙 blue_heart
💚 green_heart
💛 yellow_heart
💜 purple_heart
💝 gift_heart heart_with_ribbon
💞 revolving_hearts
💟 heart_decoration
💠 diamond_shape_with_a_dot_inside diamond_with_a_dot
💡 bulb light_bulb
💢 anger anger_symbol
💣 bomb
💤 zzz
💥 boom collision
💦 sweat_drops sweat_droplets
💧 droplet
💨 dash dashing_away
💩 poop shit hankey poo pile_of_poo
💪 muscle flexed_biceps
💫 dizzy
💬 speech_balloon
💭 thought_balloon
💮 white_flower
💯 hundred_points
💰 moneybag money_bag
💱 currency_exchange
💲 heavy_dollar_sign
💳 credit_card
💴 yen yen_banknote
💵 dollar dollar_banknote
💶 euro euro_banknote
💷 pound pound_banknote
💸 money_with_wings
💹 chart chart_increasing_with_yen
💺 seat
💻 computer laptop
💼 briefcase
💽 minidisc computer_disk
💾 floppy_disk
💿 cd optical_disk
📀 dvd
📁 file_folder
📂 open_file_folder
📃 page_with_curl
📄 page_facing_up
📅 date
📆 calendar tear_off_calendar
📇 card_index
📈 chart_with_upwards_trend chart_increasing
📉 chart_with_downwards_trend chart_decreasing
📊 bar_chart
📋 clipboard
📌 pushpin
📍 round_pushpin
📎 paperclip
📏 straight_ruler
📐 triangular_ruler
📑 bookmark_tabs
📒 ledger
📓 notebook
📔 notebook_with_decorative_cover
📕 closed_book
📖 book open_book
📗 green_book
📘 blue_book
📙 orange_book
📚 books
📛 name_badge
📜 scroll
📝 pencil memo
📞 telephone_receiver
📟 pager
📠 fax fax_machine
📡 satellite satellite_antenna
📢 loudspeaker
📣 mega megaphone
📤 outbox_tray
📥 inbox_tray
📦 package
📧 e-mail email e_mail
📨 incoming_envelope
📩 envelope_with_arrow
📪 mailbox_closed closed_mailbox_with_lowered_flag
📫 mailbox closed_mailbox_with_raised_flag
📬 mailbox_with_mail open_mailbox_with_raised_flag
📭 mailbox_with_no_mail open_mailbox_with_lowered_flag
📮 postbox
📯 postal_horn
📰 newspaper
📱 mobile_phone iphone
📲 calling mobile_phone_with_arrow
📳 vibration_mode
📴 mobile_phone_off
📵 no_mobile_phones
📶 signal_strength antenna_bars
📷 camera
📸 camera_with_flash camera_flash
📹 video_camera
📺 tv television
📻 radio
📼 vhs videocassette
📽 projector film_projector
📿 prayer_beads
🔀 twisted_rightwards_arrows shuffle_tracks_button
🔁 repeat repeat_button
🔂 repeat_one repeat_single_button
🔃 arrows_clockwise clockwise_vertical_arrows
🔄 arrows_counterclockwise counterclockwise_arrows_button
🔅 low_brightness dim_button
🔆 high_brightness bright_button
🔇 mute muted_speaker
🔈 speaker speaker_low_volume
🔉 sound speaker_medium_volume
🔊 loud_sound speaker_high_volume
🔋 battery
🔌 electric_plug
🔍 mag magnifying_glass_tilted_left
🔎 mag_right magnifying_glass_tilted_right
🔏 lock_with_ink_pen locked_with_pen
🔐 closed_lock_with_key locked_with_key
🔑 key
🔒 lock locked
🔓 unlock unlocked
🔔 bell
🔕 no_bell bell_with_slash
🔖 bookmark
🔗 link
🔘 radio_button
🔙 back back_arrow
🔚 end end_arrow
🔛 on on_arrow
🔜 soon soon_arrow
🔝 top top_arrow
🔞 underage no_one_under_eighteen
🔟 keycap_ten keycap_10
🔠 capital_abcd input_latin_uppercase
🔡 abcd input_latin_lowercase
🔢 input_numbers
🔣 symbols input_symbols
🔤 abc input_latin_letters
🔥 fire flame
🔦 flashlight
🔧 wrench
🔨 hammer
🔩 nut_and_bolt
🔪 knife kitchen_knife hocho
🔫 gun pistol water_pistol
🔬 microscope
🔭 telescope
🔮 crystal_ball
🔯 six_pointed_star dotted_six_pointed_star
🔰 beginner japanese_symbol_for_beginner
🔱 trident trident_emblem
🔲 black_square_button
🔳 white_square_button
🔴 red_circle
🔵 blue_circle large_blue_circle
🔶 large_orange_diamond
🔷 large_blue_diamond
🔸 small_orange_diamond
🔹 small_blue_diamond
🔺 small_red_triangle red_triangle_pointed_up
🔻 small_red_triangle_down red_triangle_pointed_down
🔼 arrow_up_small upwards_button
🔽 arrow_down_small downwards_button
🕉 om_symbol om
🕊 dove dove_of_peace
🕋 kaaba
🕌 mosque
🕍 synagogue
🕎 menorah menorah_with_nine_branches
🕐 clock1 one_oclock
🕑 clock2 two_oclock
🕒 clock3 three_oclock
🕓 clock4 four_oclock
🕔 clock5 five_oclock
🕕 clock6 six_oclock
🕖 clock7 seven_oclock
🕗 clock8 eight_oclock
🕘 clock9 nine_oclock
🕙 clock10 ten_oclock
🕚 clock11 eleven_oclock
🕛 clock12 twelve_oclock
🕜 clock130 one_thirty
🕝 clock230 two_thirty
🕞 clock330 three_thirty
🕟 clock430 four_thirty
🕠 clock530 five_thirty
🕡 clock630 six_thirty
🕢 clock730 seven_thirty
🕣 clock830 eight_thirty
🕤 clock930 nine_thirty
🕥 clock1030 ten_thirty
🕦 clock1130 eleven_thirty
🕧 clock1230 twelve_thirty
🕯 candle
🕰 clock mantlepiece_clock mantelpiece_clock
🕳 hole
🕴 levitate man_in_business_suit_levitating business_suit_levitating person_in_suit_levitating
🕵 detective spy sleuth_or_spy
🕶 dark_sunglasses
🕷 spider
🕸 spider_web
🕹 joystick
🕺 man_dancing male_dancer
🖇 paperclips linked_paperclips
🖊 pen_ballpoint lower_left_ballpoint_pen pen
🖋 pen_fountain lower_left_fountain_pen fountain_pen
🖌 paintbrush lower_left_paintbrush
🖍 crayon lower_left_crayon
🖐 hand_splayed raised_hand_with_fingers_splayed hand_with_fingers_splayed
🖕 middle_finger reversed_hand_with_middle_finger_extended fu
🖖 vulcan raised_hand_with_part_between_middle_and_ring_fingers vulcan_salute spock-hand
🖤 black_heart
🖥 desktop desktop_computer
🖨 printer
🖱 mouse_three_button three_button_mouse computer_mouse
🖲 trackball
🖼 frame_photo frame_with_picture framed_picture
🗂 dividers card_index_dividers
🗃 card_box card_file_box
🗄 file_cabinet
🗑 wastebasket
🗒 notepad_spiral spiral_note_pad spiral_notepad
🗓 calendar_spiral spiral_calendar_pad spiral_calendar
🗜 compression clamp
🗝 key2 old_key
🗞 newspaper2 rolled_up_newspaper newspaper_roll
🗡 dagger dagger_knife
🗣 speaking_head speaking_head_in_silhouette
🗨 speech_left left_speech_bubble
🗯 anger_right right_anger_bubble
🗳 ballot_box ballot_box_with_ballot
🗺 map world_map
🗻 mount_fuji
🗼 tokyo_tower
🗽 statue_of_liberty
🗾 japan map_of_japan
🗿 moyai moai
😀 grinning grinning_face
😁 grin beaming_face_with_smiling_eyes
😂 joy face_with_tears_of_joy
😃 smiley grinning_face_with_big_eyes
😄 smile grinning_face_with_smiling_eyes
😅 sweat_smile grinning_face_with_sweat
😆 laughing satisfied grinning_squinting_face
😇 innocent smiling_face_with_halo
😈 smiling_imp smiling_face_with_horns
😉 wink winking_face
😊 blush smiling_face_with_smiling_eyes
😋 yum face_savoring_food
😌 relieved relieved_face
😍 heart_eyes smiling_face_with_heart_eyes
😎 sunglasses smiling_face_with_sunglasses
😏 smirk smirking_face
😐 neutral_face
😑 expressionless expressionless_face
😒 unamused unamused_face
😓 sweat downcast_face_with_sweat
😔 pensive pensive_face
😕 confused confused_face
😖 confounded confounded_face
😗 kissing kissing_face
😘 kissing_heart face_blowing_a_kiss
😙 kissing_smiling_eyes kissing_face_with_smiling_eyes
😚 kissing_closed_eyes kissing_face_with_closed_eyes
😛 stuck_out_tongue face_with_tongue
😜 stuck_out_tongue_winking_eye winking_face_with_tongue
😝 stuck_out_tongue_closed_eyes squinting_face_with_tongue
😞 disappointed disappointed_face
😟 worried worried_face
😠 angry angry_face
😡 rage pouting_face pout enraged_face
😢 cry crying_face
😣 persevere persevering_face
😤 triumph face_with_steam_from_nose
😥 disappointed_relieved sad_but_relieved_face
😦 frowning frowning_face_with_open_mouth
😧 anguished anguished_face
😨 fearful fearful_face
😩 weary weary_face
😪 sleepy sleepy_face
😫 tired_face
😬 grimacing grimacing_face
😭 sob loudly_crying_face
😮 open_mouth face_with_open_mouth
😮‍💨 face_exhaling
😯 hushed hushed_face
😰 cold_sweat anxious_face_with_sweat
😱 scream face_screaming_in_fear
😲 astonished astonished_face
😳 flushed flushed_face
😴 sleeping sleeping_face
😵 dizzy_face face_with_crossed_out_eyes
😵‍💫 face_with_spiral_eyes
😶 no_mouth face_without_mouth
😶‍🌫 face_in_clouds
😷 mask face_with_medical_mask
😸 smile_cat grinning_cat_with_smiling_eyes
😹 joy_cat cat_with_tears_of_joy
😺 smiley_cat grinning_cat
😻 heart_eyes_cat smiling_cat_with_heart_eyes
😼 smirk_cat cat_with_wry_smile
😽 kissing_cat
😾 pouting_cat
😿 crying_cat_face crying_cat
🙀 scream_cat weary_cat
🙁 slight_frown slightly_frowning_face
🙂 slight_smile slightly_smiling_face
🙂‍↔ head_shaking_horizontally
🙂‍↕ head_shaking_vertically
🙃 upside_down upside_down_face
🙄 rolling_eyes face_with_rolling_eyes roll_eyes
🙅 person_gesturing_no no_good
🙆 person_gesturing_ok ok_woman ok_person
🙇 person_bowing bow
🙈 see_no_evil see_no_evil_monkey
🙉 hear_no_evil hear_no_evil_monkey
🙊 speak_no_evil speak_no_evil_monkey
🙋 person_raising_hand raising_hand
🙌 raised_hands raising_hands
🙍 person_frowning frowning_person
🙎 person_pouting person_with_pouting_face
🙏 pray folded_hands
🚀 rocket
🚁 helicopter
🚂 steam_locomotive locomotive
🚃 railway_car
🚄 bullettrain_side high_speed_train
🚅 bullettrain_front bullet_train
🚆 train2
🚇 metro
🚈 light_rail
🚉 station
🚊 tram
🚋 train tram_car
🚌 bus
🚍 oncoming_bus
🚎 trolleybus
🚏 busstop bus_stop
🚐 minibus
🚑 ambulance
🚒 fire_engine
🚓 police_car
🚔 oncoming_police_car
🚕 taxi
🚖 oncoming_taxi
🚗 red_car automobile car
🚘 oncoming_automobile
🚙 blue_car sport_utility_vehicle
🚚 truck delivery_truck
🚛 articulated_lorry
🚜 tractor
🚝 monorail
🚞 mountain_railway
🚟 suspension_railway
🚠 mountain_cableway
🚡 aerial_tramway
🚢 ship
🚣 person_rowing_boat rowboat
🚤 speedboat
🚥 traffic_light horizontal_traffic_light
🚦 vertical_traffic_light
🚧 construction
🚨 rotating_light police_car_light
🚩 triangular_flag_on_post triangular_flag
🚪 door
🚫 no_entry_sign prohibited
🚬 smoking cigarette
🚭 no_smoking
🚮 put_litter_in_its_place litter_in_bin_sign
🚯 do_not_litter no_littering
🚰 potable_water
🚱 non-potable_water non_potable_water
🚲 bike bicycle
🚳 no_bicycles
🚴 person_biking bicyclist
🚵 person_mountain_biking mountain_bicyclist
🚶 person_walking walking
🚷 no_pedestrians
🚸 children_crossing
🚹 mens mens_room
🚺 womens womens_room
🚻 restroom
🚼 baby_symbol
🚽 toilet
🚾 wc water_closet
🚿 shower
🛀 bath person_taking_bath
🛁 bathtub
🛂 passport_control
🛃 customs
🛄 baggage_claim
🛅 left_luggage
🛋 couch couch_and_lamp
🛌 sleeping_accommodation person_in_bed sleeping_bed
🛍 shopping_bags shopping
🛎 bellhop bellhop_bell
🛏 bed
🛐 place_of_worship worship_symbol
🛑 octagonal_sign stop_sign
🛒 shopping_cart shopping_trolley
🛕 hindu_temple
🛖 hut
🛗 elevator
🛘 landslide
🛜 wireless
🛝 playground_slide
🛞 wheel
🛟 ring_buoy
🛠 tools hammer_and_wrench
🛡 shield
🛢 oil oil_drum
🛣 motorway
🛤 railway_track railroad_track
🛥 motorboat motor_boat
🛩 airplane_small small_airplane
🛫 airplane_departure flight_departure
🛬 airplane_arriving flight_arrival airplane_arrival
🛰 satellite_orbital artificial_satellite
🛳 cruise_ship passenger_ship
🛴 scooter kick_scooter
🛵 motor_scooter motorbike
🛶 canoe kayak
🛷 sled
🛸 flying_saucer
🛹 skateboard
🛺 auto_rickshaw
🛻 pickup_truck
🛼 roller_skate
🟠 orange_circle large_orange_circle
🟡 yellow_circle large_yellow_circle
🟢 green_circle large_green_circle
🟣 purple_circle large_purple_circle
🟤 brown_circle large_brown_circle
🟥 red_square large_red_square
🟦 blue_square large_blue_square
🟧 orange_square large_orange_square
🟨 yellow_square large_yellow_square
🟩 green_square large_green_square
🟪 purple_square large_purple_square
🟫 brown_square large_brown_square
🟰 heavy_equals_sign
🤌 pinched_fingers
🤍 white_heart
🤎 brown_heart
🤏 pinching_hand
🤐 zipper_mouth zipper_mouth_face
🤑 money_mouth money_mouth_face
🤒 thermometer_face face_with_thermometer
🤓 nerd nerd_face
🤔 thinking thinking_face
🤕 head_bandage face_with_head_bandage
🤖 robot robot_face
🤗 hugging hugging_face hugs smiling_face_with_open_hands
🤘 metal sign_of_the_horns the_horns
🤙 call_me call_me_hand
🤚 raised_back_of_hand back_of_hand
🤛 left_facing_fist left_fist left-facing_fist fist_left
🤜 right_facing_fist right_fist right-facing_fist fist_right
🤝 handshake shaking_hands
🤞 fingers_crossed hand_with_index_and_middle_finger_crossed crossed_fingers hand_with_index_and_middle_fingers_crossed
🤟 love_you_gesture i_love_you_hand_sign
🤠 cowboy face_with_cowboy_hat cowboy_hat_face
🤡 clown clown_face
🤢 nauseated_face sick
🤣 rofl rolling_on_the_floor_laughing
🤤 drooling_face drool
🤥 lying_face liar
🤦 person_facepalming face_palm facepalm
🤧 sneezing_face sneeze
🤨 face_with_raised_eyebrow face_with_one_eyebrow_raised raised_eyebrow
🤩 star_struck star-struck grinning_face_with_star_eyes
🤪 zany_face grinning_face_with_one_large_and_one_small_eye
🤫 shushing_face face_with_finger_covering_closed_lips
🤬 face_with_symbols_over_mouth face_with_symbols_on_mouth serious_face_with_symbols_covering_mouth cursing_face
🤭 face_with_hand_over_mouth smiling_face_with_smiling_eyes_and_hand_covering_mouth hand_over_mouth
🤮 face_vomiting face_with_open_mouth_vomiting vomiting_face
🤯 exploding_head shocked_face_with_exploding_head
🤰 pregnant_woman expecting_woman
🤱 breast_feeding breast-feeding
🤲 palms_up_together
🤳 selfie
🤴 prince
🤵 person_in_tuxedo
🤶 mrs_claus mother_christmas
🤷 person_shrugging shrug
🤸 person_doing_cartwheel cartwheel cartwheeling person_cartwheeling
🤹 person_juggling juggling juggler juggling_person
🤺 person_fencing fencer fencing
🤼 people_wrestling wrestlers wrestling
🤽 person_playing_water_polo water_polo
🤾 person_playing_handball handball handball_person
🤿 diving_mask
🥀 wilted_rose wilted_flower
🥁 drum drum_with_drumsticks
🥂 champagne_glass clinking_glass clinking_glasses
🥃 tumbler_glass whisky
🥄 spoon
🥅 goal goal_net
🥇 first_place first_place_medal
🥈 second_place second_place_medal
🥉 third_place third_place_medal
🥊 boxing_glove boxing_gloves
🥋 martial_arts_uniform karate_uniform
🥌 curling_stone
🥍 lacrosse
🥎 softball
🥏 flying_disc
🥐 croissant
🥑 avocado
🥒 cucumber
🥓 bacon
🥔 potato
🥕 carrot
🥖 french_bread baguette_bread
🥗 salad green_salad
🥘 shallow_pan_of_food paella
🥙 stuffed_flatbread stuffed_pita
🥚 egg
🥛 milk glass_of_milk milk_glass
🥜 peanuts shelled_peanut
🥝 kiwi kiwifruit kiwi_fruit
🥞 pancakes
🥟 dumpling
🥠 fortune_cookie
🥡 takeout_box
🥢 chopsticks
🥣 bowl_with_spoon
🥤 cup_with_straw
🥥 coconut
🥦 broccoli
🥧 pie
🥨 pretzel
🥩 cut_of_meat
🥪 sandwich
🥫 canned_food
🥬 leafy_green
🥭 mango
🥮 moon_cake
🥯 bagel
🥰 smiling_face_with_3_hearts smiling_face_with_three_hearts smiling_face_with_hearts
🥱 yawning_face
🥲 smiling_face_with_tear
🥳 partying_face
🥴 woozy_face
🥵 hot_face
🥶 cold_face
🥷 ninja
🥸 disguised_face
🥹 face_holding_back_tears
🥺 pleading_face
🥻 sari
🥼 lab_coat
🥽 goggles
🥾 hiking_boot
🥿 womans_flat_shoe flat_shoe
🦀 crab
🦁 lion_face lion
🦂 scorpion
🦃 turkey
🦄 unicorn unicorn_face
🦅 eagle
🦆 duck
🦇 bat
🦈 shark
🦉 owl
🦊 fox fox_face
🦋 butterfly
🦌 deer
🦍 gorilla
🦎 lizard
🦏 rhino rhinoceros
🦐 shrimp
🦑 squid
🦒 giraffe giraffe_face
🦓 zebra zebra_face
🦔 hedgehog
🦕 sauropod
🦖 t_rex t-rex trex
🦗 cricket
🦘 kangaroo
🦙 llama
🦚 peacock
🦛 hippopotamus
🦜 parrot
🦝 raccoon
🦞 lobster
🦟 mosquito
🦠 microbe
🦡 badger
🦢 swan
🦣 mammoth
🦤 dodo
🦥 sloth
🦦 otter
🦧 orangutan
🦨 skunk
🦩 flamingo
🦪 oyster
🦫 beaver
🦬 bison
🦭 seal
🦮 guide_dog
🦯 probing_cane white_cane
🦰 red_haired red_hair
🦱 curly_haired curly_hair
🦲 bald
🦳 white_haired white_hair
🦴 bone
🦵 leg
🦶 foot
🦷 tooth
🦸 superhero
🦹 supervillain
🦺 safety_vest
🦻 ear_with_hearing_aid
🦼 motorized_wheelchair
🦽 manual_wheelchair
🦾 mechanical_arm
🦿 mechanical_leg
🧀 cheese cheese_wedge
🧁 cupcake
🧂 salt
🧃 beverage_box
🧄 garlic
🧅 onion
🧆 falafel
🧇 waffle
🧈 butter
🧉 mate mate_drink
🧊 ice_cube ice
🧋 bubble_tea
🧌 troll
🧍 person_standing standing_person
🧎 person_kneeling kneeling_person
🧏 deaf_person
🧐 face_with_monocle monocle_face
🧑 adult person
🧒 child
🧓 older_adult older_person
🧔 bearded_person person_beard
🧕 woman_with_headscarf person_with_headscarf
🧖 person_in_steamy_room sauna_person
🧗 person_climbing climbing
🧘 person_in_lotus_position lotus_position
🧙 mage
🧚 fairy
🧛 vampire
🧜 merperson
🧝 elf
🧞 genie
🧟 zombie
🧠 brain
🧡 orange_heart
🧢 billed_cap
🧣 scarf
🧤 gloves
🧥 coat
🧦 socks
🧧 red_envelope
🧨 firecracker
🧩 jigsaw puzzle_piece
🧪 test_tube
🧫 petri_dish
🧬 dna
🧭 compass
🧮 abacus
🧯 fire_extinguisher
🧰 toolbox
🧱 bricks brick
🧲 magnet
🧳 luggage
🧴 squeeze_bottle lotion_bottle
🧵 thread
🧶 yarn
🧷 safety_pin
🧸 teddy_bear
🧹 broom
🧺 basket
🧻 roll_of_paper
🧼 soap
🧽 sponge
🧾 receipt
🧿 nazar_amulet
🩰 ballet_shoes
🩱 one_piece_swimsuit one-piece_swimsuit
🩲 briefs swim_brief
🩳 shorts
🩴 thong_sandal
🩵 light_blue_heart
🩶 grey_heart
🩷 pink_heart
🩸 drop_of_blood
🩹 adhesive_bandage
🩺 stethoscope
🩻 x_ray x-ray
🩼 crutch
🪀 yo_yo yo-yo
🪁 kite
🪂 parachute
🪃 boomerang
🪄 magic_wand
🪅 pinata
🪆 nesting_dolls
🪇 maracas
🪈 flute
🪉 harp
🪊 trombone
🪎 treasure_chest
🪏 shovel
🪐 ringed_planet
🪑 chair
🪒 razor
🪓 axe
🪔 diya_lamp
🪕 banjo
🪖 military_helmet
🪗 accordion
🪘 long_drum
🪙 coin
🪚 carpentry_saw
🪛 screwdriver
🪜 ladder
🪝 hook
🪞 mirror
🪟 window
🪠 plunger
🪡 sewing_needle
🪢 knot
🪣 bucket
🪤 mouse_trap
🪥 toothbrush
🪦 headstone
🪧 placard
🪨 rock
🪩 mirror_ball
🪪 identification_card
🪫 low_battery
🪬 hamsa
🪭 folding_hand_fan
🪮 hair_pick
🪯 khanda
🪰 fly
🪱 worm
🪳 cockroach
🪴 potted_plant
🪵 wood
🪶 feather
🪷 lotus
🪸 coral
🪹 empty_nest
🪺 nest_with_eggs
🪻 hyacinth
🪼 jellyfish
🪽 wing
🪾 leafless_tree
🪿 goose
🫀 anatomical_heart
🫁 lungs
🫂 people_hugging
🫃 pregnant_man
🫄 pregnant_person
🫅 person_with_crown
🫆 fingerprint
🫈 hairy_creature
🫍 orca
🫎 moose
🫏 donkey
🫐 blueberries
🫑 bell_pepper
🫒 olive
🫓 flatbread
🫔 tamale
🫕 fondue
🫖 teapot
🫗 pouring_liquid
🫘 beans
🫙 jar
🫚 ginger_root
🫛 pea_pod
🫜 root_vegetable
🫟 splatter
🫠 melting_face
🫡 saluting_face
🫢 face_with_open_eyes_and_hand_over_mouth
🫣 face_with_peeking_eye
🫤 face_with_diagonal_mouth
🫥 dotted_line_face
🫦 biting_lip
🫧 bubbles
🫨 shaking_face
🫩 face_with_bags_under_eyes
🫪 distorted_face
🫯 fight_cloud
🫰 hand_with_index_finger_and_thumb_crossed
🫱 rightwards_hand
🫲 leftwards_hand
🫳 palm_down_hand
🫴 palm_up_hand
🫵 index_pointing_at_the_viewer
🫶 heart_hands
🫷 leftwards_pushing_hand
🫸 rightwards_pushing_hand`;
