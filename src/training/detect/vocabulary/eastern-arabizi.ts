import { ranked } from './ranked.ts';

// Everyday words as people type them. The synthetic spellings start from news and politics in Arabic script, which
// lack much of what is said face to face. Model-written.

const SHARED = `
  ya ana w el fi ma la 3ala enta enti bas bs wallah yalla habibi 7abibi habibti allah men mn 3an ma3 kol law wala
  inshallah inshalla mashallah hamdellah el7amdolellah salam shukran tamam akeed akid ya3ni 5alas khalas tayeb
  kaman lazem momken sa7 ghalat mabrouk ahlan sabah saba7 masa kheir 5eir yom bokra youm nas shabab mama baba
  7aram 3eib 7elw 7elwa shwaya kan kont 3andi 3andak ma3ak ma3i wa7ed awal ba3d ba3den 2abl 3aleik 3aleikom rab
  kalb 7mar 7omar 7ayawan ghabi ahbal majnoon khara 5ara kos kess teez tiz zeb sharmoota sharmouta ebn ibn bent
  omak ommak o5tak abook abouk yel3an tfou wese5 7a2ir kazab 7arami manyak 3ars ka7be
`;

export const EASTERN_WORDS = {
  eg: [
    ranked(SHARED),
    ranked(`
      msh mesh da di eh keda awy awi 3ashan 3shan elly eli fe howa heya e7na ento homa leh leih ezay fein emta meen
      3ayez 3ayza 7aga 7agat delwa2ty dlw2ty aho ahe aywa ah la2 tab mashy kwayes kwayesa gedan khales 5ales bardo
      ba2a lesa lessa mafeesh mafish ma3lesh 3aref 3arfa 3amel 3amla ezayak ezayek enaharda embare7 dol kam zay tany
      3ady asl aslan yaba yasta basha gad3 gamed gamda gameel gamila begad wenaby yarab rabena ya5 ebny benty sa7by
      ba7eb ba7ebak ba7ebek wa7ashtny 2alby 3omry 7ayaty nefsy shaklak shaklo beta3 beta3y beta3ak 7ad 7aseb
      ma3rafsh makansh mate2la2sh malak malek balash kefaya estana ta3ala ta3aly ro7 roo7 emshy 2ool 2oly 2olt bos
      bosy shoof shoft hat khod 5od 5aly khalik sebny fahem fahma faker fakra 2a3ed raye7 gay gaya nayem za3lan
      ha3mel haroo7 hangy hayeb2a yeb2a ba2ool ba2olak bet2ool beye3mel bete3mel ne3mel 3amalt geet gebt nroo7
      keteer kteer 2olayel we7esh sa3b sahl gedid 2adeem kebeer soghayar 3arabeya shoghl gam3a feloos beit ragel set
      wad 3eyal 7etta 7aba marra sa3a bel lel 3al fel 3aleky leek leeky leya ma3aya ma3aky menak 3ando 3andena
      a7a 5awal khawal metnak metnaka m3aras 3abeet gazma zebala labwa kosomak ye5reb beitak hamawetak hadrabak
    `),
  ],
  lev: [
    ranked(SHARED),
    ranked(`
      shu shou chou ktir kteer mish mesh hek heik eno enno bi bel 3a 3am ra7 la2 eh ente enta huwe hiye ne7na ento
      baddi badde baddak baddik baddo badna kif kifak kifik wen wein leh lesh aymta min adde 2adesh halla2 hala2
      hayda hayde hay had hol hon honik shi chi 7ada ba3ed ba3dne kamen yemken 3anjad mni7 mni7a 7elo 7elwe tayyib
      mbere7 mbare7 lyom hal yalle yali metel mtl 3ashen la2an la2anno ta 7atta iza eza aw wa2t deyman abadan shway
      ba3ref bta3ref bya3ref b7eb b7ebbak b7ebbik 7abibe 7ayete 7ayati 3omre albi 2albe to2borne ro7e khaye khayye
      ekhte emme bayye zalame sabiye wled 3amo khalto mar7aba ahla sahla yeslamo tekram sa7ten ma3le ma3lesh walaw
      ta3a ta3e rou7 fout l7a2 2oul 2elle 2eltelak e7ke 7ake 7aket shouf sheft sme3 khalle khallas 3tine jib nater
      fik fike fiye fina 3ande 3ando 3enna ma3e ma3ik ele elak elo menne mennak 3laye 3lek sar sayer ken kenet
      bte7ke bi2oul ba3mel bta3mel 3melt bshoufak mnshouf brou7 mnrou7 jeye raye7 2e3ed neyem ze3len te3ben mabsout
      shaghle sheghel masare siyara bet dene balad 3alam kello kelna kellon gher tene jdid kbir zghir mahdoum
      ayre ayri ayr manyouk manyake sharmout akhou ekhtak emmak kol khara 7ayawen ja7esh tafeh ye7re2 yfda7
    `),
  ],
  gulf: [
    ranked(SHARED),
    ranked(`
      wayed wayid shlon shlonak shlonich shnu shino wsh wesh esh laish laih wain mita mu mo mub chithi chthy kitha
      hatha hathi abi aby abgha tabi yabi al7een al7en zain zaina 7ag 7g ily inta inty uhwa ihya i7na intaw 3ad tara
      adri madri tadri agool gelt gal ga3d ga3da 3ashan 3shan bacher bachir ams ilyom shay a7ad marra 7ail 9ij 9a7
      5osh yal ymkn 3ayal hala ghala 7ayak mashkoor tslm fdaitk yuba yuma o5oy rayal rayyal wld bnt rab3 dawam
      a7bk a7ebich galbi 7beebi 7ag 3ndi 3ndk 3ndich wiyak ma3ach feek feech shfeek sh5bark shsalfa salfa sawait
      asawi tsawi ta3al ro7 shoof 5al 5ala9 6ayb 6ab3an 3a6ni 9ar 9ba7 9ora 8al 8lbi 7ilo 7lo 5ayes maskeen
      chalb ga7ba zag 6eez 5anee8 5neeth thor tays ga7b mal3oon yl3n 7ywan ingla3 inchab
    `),
  ],
};
