import type { Tally } from '../tally.ts';
import { ranked } from './ranked.ts';

/**
 * English and French chat, SMS spelling and game jargon that subtitle word lists lack.
 * Model-written. Commonest words first, roughly, within each topic.
 */
export const INTERNET_SLANG: Tally = ranked(`
  lol gg lmao xd wtf omg idk u ur pls plz ty thx np ez wp ggwp haha hahaha hahahaha hehe bruh im dont cant noob
  noobs afk brb btw tbh ngl imo rn fr nvm ok k kk ikr smh af asf stfu gtfo ffs wth omfg lmfao rofl lul lel kek xdd
  xddd lolol loool lool ahah ahaha hah jaja jajaja hihi mdr ptdr jsp tkt stp svp slt cc bjr bsr pk pq pcq prk bcp
  dsl mtn jpp oklm osef tg ntm fdp ftg vrm vrmt tjr tjrs ptn mdrr mdrrr ptdrr xptdr cv ct jss chui chuis jsuis jai
  cest koi kwa ki pr ds ms tt tlm qqn qqch qq rdv auj ajd dmn bjs biz dac dacc okk oe ouai ouaip nn mrc dr bg askip
  azy vazy blc blk jpense jvais jveux jte jme jle ptet ptetre psk parske enft enfait nrv rpz tavu tqt tfk tfq jtm bb
  frr frero reuf meuf keum relou chelou ouf teuf vener seum bolos boloss cassos batar conar pd grv mm avc dc qd bn
  bi1 b1 r1 2m1 a12c4 koi29 vnr mouais bof thats didnt doesnt isnt wasnt wont ive youre theyre whats hes shes
  couldnt wouldnt shouldnt havent arent aint yall imma ima tryna finna gimme lemme dunno bc cuz coz bcs bcuz tho
  thru ppl sry srry soz rly rlly srsly prob probs prolly def obv abt smth sth sm1 any1 some1 no1 ne1 every1 b4 l8r
  gr8 m8 w8 h8 2day 2morrow 2nite 4ever 4u g2g gtg ttyl cya gn gm wb wyd wya hbu wbu hru hmu lmk idc idgaf ily ilysm
  jk irl iirc afaik fyi tldr tysm tyvm yw ofc omw atm asap rip istg ong wdym nah yea yeh ye yep yup nope naw okie
  oki okey sup wassup yo ayo oof yikes welp meh hmm hmmm mhm ugh eww aww awww uwu owo bro bruv brah fam bois boi
  gurl homie dawg bestie sus cringe based ratio simp rizz sigma skibidi gyatt goated bussin yeet lowkey highkey
  deadass npc vibe vibes vibing meme memes dank normie weeb waifu otaku senpai kawaii anime manga chad gigachad
  incel boomer zoomer karen copium hopium mald malding seethe cope pog poggers pogchamp kekw lulw omegalul monkas
  pepe pepega sadge kappa pepehands ayaya 5head 4head wat wut wot wht y r n teh dat dis dem nao moar pl0x plox gud
  luv wanna gonna gotta alot becuase becouse beacuse definately realy recieve wierd freind tommorow untill sory thnx
  thanx thks tnx pleas plss plsss noo nooo yess yesss omgg soo sooo fk fck fuk fuq fkin fking fcking fkn fuking
  fucken fak stupit idot retard retards retarded tard dumbass dipshit shitty sht btch biatch azz mofo mf mfs kys fu
  fag cyka blyat suka kurwa puta nub nab n00b newb newbie scrub scrubs bot bots trash dogshit dogwater braindead
  brainless tryhard tryhards sweaty salty toxic tilted tilt rekt pwned owned ezz ezpz izi l2p git gj nj nt gl hf
  glhf ggs ggez ff ff15 diff gapped clown ragequit rq flame flaming flamer troll trolling trolls griefer griefing
  grief inting inter int feed feeder feeders feeding fed smurf smurfs smurfing boosted booster hacker hackers hax
  hacks aimbot wallhack cheater scripter camper camping reported commend commended unmute muted mid jg jgl jungle
  jungler adc supp apc toplane midlane botlane offlane offlaner safelane laner laning gank ganks ganked ganking roam
  roaming ward wards warding deward sentry obs ult ulti ults ulted cd cds cooldown oom mana hp mp xp exp lvl lv dmg
  dps aoe crit stun stuns stunned nerf nerfed nerfs buff buffed buffs debuff op imba meta kda ks cs lasthit creep
  creeps minion minions farm farming fb penta pentakill quadra rampage teamfight tf2 splitpush backdoor rax inhib
  nexus turret baron drake herald rosh roshan aegis rune runes tp ss mia kite kiting poke peel dive juke proc procs
  lifesteal regen respawn spawn spawnkill buyback courier mmr elo lp rr ranked unranked soloq duoq premade queue q
  matchmaking comp aram urf draft repick remake comeback throw throwing carry carried tank tanky squishy healer
  heals rez res smite ignite dota dota2 csgo cs2 valorant valo fortnite minecraft roblox pubg apex overwatch ow2
  warzone cod mw2 mw3 bo3 gta gta5 rdr2 fifa rl r6 ffxiv osrs runescape genshin honkai mlbb tft hearthstone
  starcraft sc2 warcraft diablo poe terraria tarkov dayz dbd osu pokemon zelda skyrim elden dofus wakfu brawlhalla
  warframe ps4 ps5 xbox psn nintendo steam riot valve blizzard ubisoft pudge invoker techies meepo mirana juggernaut
  jugg riki slark tinker zeus lina rubick sven ursa viper huskar drow bristle bristleback windranger wr sf qop pa cm
  wk lc od bh ember morph morphling kunkka tidehunter earthshaker enigma necro naga medusa spectre luna sladar
  slardar lycan clinkz dazzle magnus timber alch abaddon ogre furion antimage bloodseeker terrorblade weaver
  silencer bkb dagon mek aghs agha aghanim midas manta deso linken mkb euls radiance rapier vanguard battlefury
  daedalus tango tangos yasuo yone zed teemo ahri akali jinx ezreal lux vayne thresh garen darius riven katarina
  kata yi leesin blitz blitzcrank draven jhin kaisa caitlyn cait ashe morgana morg yuumi soraka lulu leona nautilus
  malphite malph mordekaiser morde nasus irelia fiora aatrox sett viego kayn khazix rengar shaco veigar leblanc
  sylas fizz ekko trynda tryndamere volibear warwick amumu zhonya botrk rabadon jett reyna sova killjoy cypher raze
  vandal genji hanzo reinhardt dva widowmaker lucio moira junkrat roadhog awp awper ak ak47 m4 m4a1 deagle glock usp
  p90 mp5 smg lmg ar nade nades molly flashbang hs headshot headshots noscope quickscope wallbang peek prefire
  clutch eco defuse dust2 frag frags fragger strafe bhop recoil ads hitbox hitreg loadout killstreak kd 1v1 2v2 3v3
  5v5 1v5 1v9 1v2 1v3 tdm ffa br pvp pve pvm mmo mmorpg rpg moba fps rng loot lootbox grind grinding raid raids
  dungeon mob mobs aggro adds guild lfg lfm lf wts wtb wtt bis ilvl gear alt alts twink pally dk nether creeper
  enderman netherite redstone bedwars skyblock hypixel robux vbucks skin skins battlepass dlc gacha speedrun modded
  modpack lag laggy lagging lagg ping dced disconnect reconnect rc glitch bugged afking inv acc pc gpu cpu rtx gtx
  ssd wifi vpn ip ios apk app mic vc dm dms pm msg gc pfp emoji emote emotes gif nitro discord mod mods admin admins
  unban perma permaban timeout spam spamming spammer pinged nsfw rp ooc twitch yt youtube youtuber tiktok insta ig
  snap reddit twitter whatsapp spotify netflix streamer streamers streaming vod sub subs subbed unsub dono collab
  vid vids pic pics selfie screenshot giveaway esports scrim scrims tourney bo5 mvp lan o7 gege
`);
