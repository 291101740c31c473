import { ranked } from './ranked.ts';

/** The slang of English and French chat and of online games, which no training corpus has. Model-written. */
export const INTERNET_SLANG = ranked(`
  lol gg haha wp xd lmao wtf ok ez u omg bro noob ty pls gl hf ggwp glhf afk idk bruh ur r yeah ya yo nah k kk np
  thx plz rip ff nt gj brb btw tbh ngl fr imo rn lmfao rofl hehe hmm yep yup yea nope ah oh eh ha ugh meh wow woah
  mid top bot jg adc sup ult ulti gank feed feeder carry farm push def nerf buff op lag ping fps mmr elo smurf
  report team ward heal tank dps dmg hp xp cd aoe oom kd kda rekt pwned owned clutch ace respawn spawn loot grind
  mdr ptdr jsp jpp tkt stp svp slt cc bjr bsr dsl pk pq pcq pck bcp tjr tjrs mtn ajd vrm rdv oklm osef tg ntm fdp
  bg frr frero cv pr ds tt ms nn jss chui ouai ouais wsh wesh askip bref dac jtm mrc srx tlm qqn qqch pb ptn xptdr
  stfu gtfo kys ffs smh ikr idc nvm jk irl dm pm dms gn gm gtg g2g ttyl cya wb wyd wbu hbu hru lmk omw asap fyi
  afaik iirc tldr bc bf gf bff bs af asf ig ik ily tysm tyvm yw sry soz srsly rly ppl tho cuz coz cus dat da dis
  dunno gonna wanna gotta kinda sorta lemme gimme imma ima yall aint dont cant wont im ive thats whats wat wut wth
  sus cringe based cap bet lit slay rizz simp salty toxic tilt tilted troll tryhard sweaty cracked goated goat mald
  pog poggers pogchamp kek kekw lul lel kappa monkas pepe pepega sadge copium uwu owo oof yeet yikes sheesh welp
  ayy ayo aye yay yey yee yass huh heh hah mhm uh um uhm erm ahh ohh aw aww argh bah pff psh shh tsk zzz ew eww
  nub nab newb nooby scrub boosted inting diff gap meta comp ranked unranked queue lobby solo duo trio squad raid
  guild clan lfg lfm wts wtb pvp pve npc rng mmo rpg moba dlc mod mods admin vc mic yt ttv twitch discord nitro
  csgo cs dota valo valorant fortnite minecraft roblox fifa gta cod pubg apex overwatch warzone steam xbox psn pc
  awp ak deagle smg hs eco strat rush rotate flank peek camp camper aimbot wallhack hax hacker cheater kick ban
  tp dc rc reco lagg rax creep creeps lane laner jungle jungler stun nuke kite aggro proc crit mana regen rez
  2day 2morrow 2moro 2nite 2night 2much 2late 2ez 2u 4u 4me 4ever 4eva 4get 4real b4 gr8 m8 l8 l8r h8 w8 sk8 str8
  any1 some1 no1 ne1 every1 sum1 n1 y2k b2b p2p p2w f2p o7 n00b l33t 1337 pr0 g00d l0l w00t 2m1 2main koi29 bi1 ri1
  1v1 2v2 3v3 4v4 5v5 1v2 1v3 1v5 4v5 1vs1 bo1 bo3 bo5 cs2 tf2 r6 ps2 ps3 ps4 ps5 gta5 ow2 mw2 mw3 bf4 dota2 d2
  h264 h265 x264 mp3 mp4 m4a av1 x86 x64 i3 i5 i7 i9 ddr4 ddr5 usb3 ipv4 ipv6 utf8 sha256 md5 win7 win10 win11
  2d 3d 4k 8k 3g 4g 5g 2fa 720p 1080p 144hz 60fps rtx3060 gtx970 7zip s3 ec2 k8s i18n html5 css3 es6 python3 f1
`);
