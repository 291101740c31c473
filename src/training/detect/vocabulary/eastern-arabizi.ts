import type { Tally } from '../tally.ts';
import { ranked } from './ranked.ts';

// Model-written. Commonest words first, roughly.

/** Words typed all over the east. */
const SHARED = ranked(`
  ana ya el w enta fi allah wala bas ma la 3ala enti mn ya3ni habibi bs wallah yalla kol inta ente inti ah 3an ma3
  fe wa 3al ya3ne walla wallahi habibti 7abibi 7abibti habibe 7abibe 7abibte habibte 7abiby habiby 7abibty habibty
  7bb hbb 7abeebi habeebi hbibi 7bibi alla yala yallah inshallah inshalla nshallah nshalla inshaallah mashallah
  mashalla hamdulillah alhamdulillah el7amdulillah 7amdella hamdella hamdellah 7amdellah elhamdulillah salam
  3alaykom 3aleikom alaykum ahla a7la ahlan sahlan shukran shokran 3afwan tamam tayeb tayyeb tyb khalas 5alas
  akid akeed aked tab3an taban sa7 sah 8alat ghalat momken mumkin yemken yimkin lazem lazim 3ashan 3shan 3adi 3ady
  3ade kan kanet kont kent kunt ykoon ykon ykun kaman kamen ba3d b3d ba3den ba3dein ba3deen 7ata 7atta hatta 3la m3
  3n y3ni y3ne yani ya3ny eli elli illi ili ely elly aw ay aya ayy la2 laa la2a kul kel kil kl kolo kullo kello kulo
  3andi 3ande 3ndi 3andak 3andek 3ndk 3indi 3ando 3anda 3andna 3andkom 3and 3nd ma3i ma3ak ma3ek ma3ik m3ak ma3ah
  ma3na ma3o 3alek 3aleik 3alik 3alayk 3aleh 3aleki 3alaya 3alena ento intu entu e7na i7na ehna howa huwa heya hiya
  homa meen mnen fiha feha fih feeh mafi menak menek mino meno menha mena 3ani 3anak 3ano wa7ed wa7ad wahed wahad
  wa7da wa7de awal awel akher a5er aktar akbar a7san ahsan gher 8er ghair 7elo helo 7elwa helwa 7ilo 7elw 7lo 7lwa
  shway shwaya shwayy shwai yom youm lyom elyom bokra bukra sa3a se3a sana sene wa2t wakt waqt leil saba7 sabah masa
  kheir kher 5er 5eir khair elkheir nour rab rabi rabbi yarab ameen mabrouk mabrook mabruk alf 3eid ramadan kareem
  salamtak yer7amo yerhamo ybarek yes3ed 7aram haram 3eb 3eib 3ayb astaghfirullah 7ob hob 7ub 7abib 7ayati hayati
  7ayate hayete 3omri omri 3omre rou7i ro7i albi 2albi 2alb amar 2amar ghali 8ali ghalia akhi a5i akh okhti o5ti
  ekhti ukhti emi ommi omi abu abou ibn ebn bint banat shabab walad 3ami 3amo khalo 5alo jama3a sa7bi nas 3alam
  beit kalb 7mar hmar 7omar 7ayawan hayawan khara 5ara kos kus koss omak ommak emak sharmouta sharmoota sharmuta
  tiz teez zebi yel3an yil3an ghabi 8abi ahbal majnoun majnoon wese5 wisikh zbala ta3al ta3ala ta3ali rou7 roo7 ro7
  shoof shouf shuf shoft sheft esma3 isma3 a3ref ta3ref 3aref 3arfa a3mel ta3mel 3amel 3amal aroo7 nroo7 yeji nafs
  kalam shoghl sho8l akel 3arabi 3arab sa3b sahl 7a2 ma3lesh mawdou3 moshkela mushkila su2al so2al asef asfa aslan
  abadan dayman ta7t fo2 bara 7abbet ba7ebak ba7ebek
`);

const EGYPTIAN = ranked(`
  eh msh mesh mish da di dah dih keda kda kedah awy awi awii gedan gdn geddan ba2a b2a ba2 leh eih ayh 7aga haga
  7agat hagat 3ayez 3ayz 3awez 3ayza 3awza 3ayzeen 3yz ayez ayza enty nta ezay ezzay izzay azay ezayak ezayek
  ezzayak izayak ezayko fen feen fein emta imta kam bkam leeh lih zay zy zayy delwa2ty delwa2ti dlw2ty dlwa2ty
  delwaty dilwa2ti lesa lessa lsa 3alashan 3lshan 3ashn ashan alashan mafish mafeesh mafesh mfesh mfish 7ad 7d
  ma7adesh m7dsh mahadesh kolaha kolena koloko kolohom bardo brdo bardu barda khales 5ales khalis 5als aywa aiwa
  aywah mashy mashi 7ader hader kwayes kwayis kowayes kwys kwayesa kwaysa kwayseen gamed gamda gamdeen gamil gameel
  gamila gameela to7fa tohfa fash5 fashkh fsh5 gada3 gad3a gd3an gad3an gama3a rabena rabna rbna rabbena yekhalik
  y5alik y5aleek ykhaleek y5aleky ykhaliky yekremak ye7fazak ye7meek yewafa2ak yostor yehdeek ysahel isa insha2allah
  el7amdolelah elhamdolelah wallahy walahy wlahy wlhy wenaby wennaby elnaby begad bgd bgad bigad asl asln aho ahe
  ahy aheh ahom dol dool hwa hya howwa heyya homma hena hna henak hnak gowa guwa barra ganb gamb wara odam 2odam
  3ala6ol 3alatool 3latol enaharda elnaharda ennaharda naharda nharda embare7 embareh imbare7 mbare7 badry badri
  belel bellel elsob7 sob7 zaman esbo3 esboo3 shahr de2i2a d2i2a sanya shewaya showaya shwya shwyt shwayet keteer
  kteer kter kiteer tany tani tanya talet etnen itnein talata arba3a 5amsa khamsa 3ashara nos kaza kefaya kfaya
  yadob tamally ta2riban ta2reban fe3lan f3ln 3amatan asasan 5osoosan tb3n a7sn aw7ash we7esh we7sha beta3 bta3
  bita3 beta3y bta3ty beta3et bta3t bta3ak bta3tak bta3o bto3 betoo3 leya lya leek leky liky leeky leha leeha lena
  leko lehom beya beek beky beeh beha beeha feya feek feky fehom ma3aya m3aya ma3aky m3aky ma3aki ma3aha ma3ana
  m3ana ma3ako ma3akom ma3ahom 3andy 3ndy 3andaha 3andena 3andoko 3andohom 3aleky 3aleha 3aleko 3alehom 3lek 3leh
  3lya meny menny menko menhom 3any eny enny enak ennak enek eno enno enaha enena enohom lw lama lamma lma lahsan
  la7san tol b3den abl 2abl le7ad l7d lghayet ela bdl 3amla 3amleen 3aml 3amalt 3amalty 3mlt bt3ml bet3mel bte3mel
  bete3mel bt3mly ba3mel ha3mel hn3ml hane3mel hat3mel hate3mel ne3mel ye3mel e3mel e3mely 3arf 3arfeen ma3rafsh
  m3rfsh a3raf te3raf ye3raf 3ereft 3reft fahem fahma fahm fehemt afham tefham faker fakra fakr eftakart neset nesit
  a2ol a2ool a2olak a2olek ba2ol ba2olak b2olk ba2olek ha2olak t2ol te2ol bet2ol bt2ol y2ol by2ol bey2ol 2olt olt
  oltelak 2oltelak 2oly 2ol 2al 2alet 2aly 2alo 2asdy asdy 2asdak asdak raye7 ray7 ray7a ray7een aro7 haro7 haroo7
  tro7 teroo7 hatro7 nro7 ro7t ra7et gai gaya gayeen agy agi hagy tegy tigi teegy hatigi yegy geh gat geet ta3aly
  ta3alo t3ala rage3 erga3 arga3 rege3t shayef shayfa ashof ashoof ashofak ashofek hashofak teshof tshof neshof
  shofty shoftak bos bosy estana estanna estany mestany mestanya ba7eb b7b b7bk bahebak bahebek ba7ebik ba7bk ba7ebo
  ba7ebaha ba7ebko bet7eb bt7b te7eb a7eb wa7ashtny wa7ashtiny wa7ashteny wa7shny wa7eshny wa7shany wahashtini
  wa7ashtoony bamoot nefsy nefsi akalem akalemak hakalemak kalemny kalemni kalemt atkalem btklm betetkalem yetkalem
  eb3at eb3atly ab3at ba3at hab3at hatly haty ageb ageeb gebt hageb tegeb edeny eddini khod 5od 5ody a5od akhod
  wa5ed wakhed khaly 5aly 5alik 5aleek khaleek 5aleky 5alena khalina 5alast khalast a5alas seeb sebak seebak sebny
  emshy amshy mashya anzel nazel nazla enzel hanzel nenzel tenzel etla3 tele3 tale3 odkhol ad5ol 2a3ed a3ed 2a3da
  a3da o3od nayem nayma anam hanam s7it sa7y sa7ya akol takol nakol eshrab al3ab nel3ab tel3ab azaker bazaker
  mozakra a2dar te2dar 2ader 2adra yenfa3 ynf3 yenf3 mayenfa3sh mynf3sh yeb2a yb2a teb2a tb2a hayeb2a hateb2a ab2a
  eb2a ba2et ba2aly ba2alak kano konty konna kona makansh mkansh makontesh mkntsh ma3andish m3ndish ma3andeesh
  malish maleesh malaksh malosh malhash ma3lsh m3lsh malesh balash blash mate2la2sh mt2l2sh mat5afsh matez3alsh
  mat2olsh matensash mab7ebesh mashoftesh ma2darsh ma3maltesh malak malek 7asal 7sl 7ases 7asa shaklak shaklo shakl
  lazm mmkn mafrod mafrood elmafrod me7tag m7tag me7taga mawgod mawgood mawgoda mot2aked za3lan za3lana mabsot
  mabsoot mabsota ta3ban ta3bana zah2an zah2ana meday2 5ayef khayef ga3an fady fadya mashghool 3agabny 3agebny sa7i7
  mazboot bezabt bzbt bel3aks eshta 2eshta ishta 3asal 3sl gedid gedeed gdid kebeer soghayar so8ayar basha yabasha
  yasta ysta sta osta yabny yabni ybny yabenty yabnty ya3am y3m 3am m3lm me3alem rayes sa7by sa7bety so7ab s7aby
  ragel regala 3eyal 3ayel welad a5oya akhoya o5ty okhty aboya abuya ommy omy mamty babaya mamtak gozy goz meraty
  teta gedo 7abayby 7bibty 7beby alby 2alby ro7y 3omry 7ayaty mozza moza a7a a7eh kosom kosomak ksmk kossomak kosomk
  metnak mtnak metnaka mitnaka 5awal khawal 3ars 3rs mo3aras m3rs sharmota sharameet labwa wes5a weskha gazma 3abit
  3abeet 3abita habal 2araf araf zeft nela ye5rebet yekhrebetak yalahwy yalahwi lahwy yanhar eswed ekhras etnayel
  ghoor teezak zeby masr masry masreya masreyeen eskendereya ahly zamalek kora felos feloos floos geneh 3arabeya
  sha22a share3 gam3a koleya madrasa emte7an emt7anat 7etta 7eta donia donya eldonia elnas elkalam elwa7ed elmohem
  elsara7a besara7a bsra7a 7ewar 7war 7ekaya fekra akhbar a5bar a5barak akhbarak 3o2bal 3o2balak teslam teslamy
  ma3alesh sama7t etfadal motshaker mersi oghneya o8nya sora sowar wesh demagh dma8y hezar bahazar bethazar nawart
  menawar tayeba
`);

/** Lebanese, Syrian, Palestinian and Jordanian. */
const LEVANTINE = ranked(`
  shu shou chou sho chu ktir kteer ktiir ktr kter mesh mish msh mech mch mich mush hek heik hayk hik heek 3am 3m ra7
  rah eno enno inno ino eh eih ee shi chi shii eshi ishi kif keef kifak kifik kifek keefak keefik kefak kifkon
  kifkun kifkom shlonak shlonek wen wein wayn ween waynak wenak weinak waynik wenik waynkon lesh leh leish lech
  laysh lashu emta emtan aymta 2adesh adesh addesh ade adde addeh 2ade adeh miin mnein esh eish aysh badi baddi
  badde bede bedi biddi bidi bdi bde badak baddak bedak bidak biddak bdk badik badek baddik bedek bado baddo bedo
  bido bada badda beda badna bedna bidna badkon bedkon bidkom badon baddon hala2 halla2 hala hl2 hla2 halla hallaa
  hal2 hassa hasa hal hayda haida hayde haydi haide hyda hyde heda hede hada haad hadi hai haay hadol hadool hol
  haydol hadak haydak hon hoon hown honik hunak honike mni7 mnih mne7 mnee7 mni7a mniha mne7a mne7in mna7 mle7
  kwayes 7elwe helwe 7ilwe 7lwe 7elwi 7elwin helwin 7elween 7elou helou 7lou mahdoum mahdoume mahdoom mahdoumin zaki
  tayyib taybe 3anjad 3njd anjad 3njad jad jadd ne7na nehna ni7na nihna n7na nahna huwe howe houwe huwwe hiye hiyye
  heye hye hene henne hinne hume entou nta nte enteh ntu mafee mafish fiye fiyi fini fik feek fiki fike fiya fiyo
  fina fikon fiyon fikom mfi bala mnchan mshan mishan meshan mnshan 3ashen kermel kermal kirmal kermelak la2an
  la2ano la2eno laeno li2anno la2enno lano iza eza lamma lama lal bel bil bl bi lel 3a 3l la7ata metel mitl metl mtl
  mitel mtel zay 7ada 7adan 7da ma7ada kelshi kelchi kulshi kella kelna kelkon kellon kelon kulna kulhom ghayr gheir
  kmn kamena bardo ba2a b2a ba3ed ba3do ba3da ba3dne ba3dni ba3dak ba3dik ba3dna lessa lisa lissa abel 2abel abl
  deghre deghri dighri awam 3atoul 3atool deyman belke barke balki hasab ele elak ilak elik elek elo ela elna elkon
  elon ilha ma3e ma3a ma3kon ma3on ma3kom m3e m3i m3k 3ende 3endi 3nde 3endak 3indak 3andik 3endo 3enda 3enna 3anna
  3ena 3inna 3andkon 3andon 3laye 3layi 3alaye 3layk 3lek 3leik 3layke 3leki 3le 3leh 3lay 3laya 3leya 3layna
  3laykon 3layon mene menne menni mennak menik menno menon menkon 3ane 3anne taba3 taba3e taba3ak taba3o 7ale 7ali
  7alak 7alik 7alo halak la7ale wa7do yeh yaha yeha yak ba3ref ba3rif b3ref baaref b3rf bta3ref bta3rif bt3rf
  bta3rfe bta3rfi bya3ref mna3ref 3refet 3rft 3arfe 3erfe bfham fhemet fhemt fehem bfakker fakaret bzon b3ta2ed
  be3te2ed nsit nseet tensa b7eb bheb b7ib bhebak b7ebak b7ebbak bhebbak b7ebik bhebik b7ebek bhebek b7ibak b7bk
  bhbk b7ebo b7eba b7ebkon bhebkon bet7eb bt7eb betheb bi7eb men7ebak mnhebak 7abet habet 7abeb 7abbe bmout bmoot
  shta2tellak shta2telak shta2tilik chta2telak shta2na shta2et meshta2 mishta2 meshta2a meshta2in e7ke e7ki ehke
  a7ki te7ke te7ki ti7ki be7ke ba7ki bte7ke bti7ki ye7ke ye7ki ne7ke mne7ke 7ake 7aki 7ke 7ki 7aka 7kit 7akini 7kine
  2elet elet 2elt 2eltelak eltelak eltello 2elle 2elli 2ellak ellak b2oul b2ellak bi2oul bet2oul t2oul y2oul 2oul
  2al 2alet 2alle 2alli khaberne 5aberni ba3mel bta3mel ta3mle ta3mli ya3mel bya3mel na3mel 3melet 3melt 3mel 3mol
  3emel 3emle 3amle sawi tsawi bsawi sar saret sarle sarli sarlak sayer seyer bisir bsir biseer ysir yseer tsir
  seret sert sorna kenet kenna keno kanu koun bkoun bikoun bikun ykoun tkoun tkun nkoun brou7 bro7 trou7 tro7
  troo7 nrou7 yrou7 btrou7 rou7e re7et re7t ru7et re7na raye7 rayeh ray7a ray7in jeye jaye jayi jey jayin eje eja
  ija ejit ijit jit teje tiji teji bteje btiji beje byeje ta3a ta3e ta3i ta3o rja3 erja3 berja3 terja3 rje3et reje3
  tla3 tele3 tle3et etla3 nzal nezel enzal dhar nedhar wselet wsolt wasal chouf choufe shoufi shufi shefet chefet
  shefto shufet bshouf bchouf bshufak bshoufak tshouf tchouf nshouf mnshouf sheyef shayef shayfe lek leik layk layke
  leke lak wlak wle wlek sma3 sme3et bisma3 3tine 3tini a3tini jeeb jebet khod 5od ekhod akhad 7ot 7et b3at
  b3atle eb3at ba3atet khalli khalle khali 5ali 5ale khalik 5alik khalike khalina 5alina khaline khalini khallas
  khalaset bekaffe bikafi be2dar ba2dar bte2dar e2dar 2ader ader 2edir dal dall bdal tdal ydal dalak nater natra
  ntor stanna 2e3ed a3ed 2a3ed 2a3de neyem nem bnem fe2et ekol tekol nekol akalet eshrab nel3ab tel3ab le3be edros
  bedros eshteghel beshte8el balash ballash zabat byezbat zabbet ble2e la2et 7ases b7es mbayan shaklo shakla chaklo
  ma3oul ma32oul ma32ool mazbout mazbut mazboot mbala mbla akide lezem lzm mafroud daroure ma3le ma3leh ma3lech
  ma3lish basita mar7aba marhaba mar7abten ahlen ahlein sahla saba7o sabaho bonjourein mersi yeslamo yislamo yslmo
  teslam tislam teslame teslami tekram tikram tekrame ya3tik ya3tike ya3teek 3afye 3afyeh l3afye y3afik ykhalik
  ykhalike y5alik ykhalile ykhalilak ykhalilna y5alilna ye7mik yehmik ye7mike ye7mikon ywaf2ak ywaf2ik yberek ytawel
  yer7ama yirhamo yerhama yis3id yes3edak yeshfi sa7ten sahten sa7tein sahtein 3a2bel 3a2bal 3a2belak na3iman saleme
  salemtak nchallah nchalla nchala nshala inchallah inchalla machallah smalla smallah hamdilla 7amdilla hamdela
  lhamdella yin3ad yen3ad bkher bkheir b5er tosba7 tfadal tfaddal walaw wlh wlo niyalak niyelak yaret yareit albe
  2albe albak 2albak albik rouhi 7ayete hayeti hayate 3youne 3yoni 3ayne 3eni 3yuni to2borne to2brini te2berne
  t2borni yo2borne ghale 8ale ghalye 7abeyeb habeyeb 7abayeb amoura 2ammoura malak bjanen bijanen bejanen btjanen
  betjanen bet3a2ed bi3a2ed raw3a ra2e3 ajmal atyab ahdam a7le batal m3allem m3alem kbir kbeer kbire zghir z8ir
  zghire jdid jdide 2awe 2adim khaye khayye 5aye khayi 5ayi khay khayak ekhte e5te ekhtak e5tak ikhtak emme emmi eme
  emmak immak imak bayye baye bayak yamma yaba teta jeddo jedo khalto 5alto 3amto 3ammo ebne ebno binte benet wled
  wlad sabe sabiye sabaya shabeb chabeb shab zalame zalameh zlm rejjel mara marte jawze 3ayle ahle rfi2e rfi2i as7ab
  3arous 3aris ayre ayri ayreh 2ayre eyre eri airi ayr ayrak kess kes kis ks kesemak kessemak sharmout charmouta
  manyak manyouk manyouke mnayak 3akrout 3ars 3arsa 2a7be ka7be tize tizak tizi teezak telhas tel7as nik neek bnik
  ntek 7mara 7amir hamir 7ayawen 7aywan haywen ja7esh jahesh kleb klab habile hable mastoul ta2 zbele 2araf tfeh
  tfou toz ya7re2 yo7ro2 yekhreb ye5reb yfda7 sakker khras kezzeb kazab kezeb 7arame 7aramiye za3ran az3ar lyoum
  lyawm mbere7 mbereh mbare7 mbari7 bakkir bakir 3ashiye sobo7 soboh layle leyle nhar jem3a jom3a shaher snin di2a
  d2i2a wa2et wa2ta zamen marra marrat tene teni tenye tanye tnen tnein tlete tlate arb3a khamse noss chway chwey
  shwaye shwayye nitfe lebnen lebnan libnan lubnan lebnene lebneniye bayrout souriya sooria 3amman falastin ordon
  balad dawle sha3b cha3b sha3eb ra2is jesh day3a bayt lbet jame3a madrase sheghel shoghol cheghel sheghle shaghle
  masare masari siyara sayara tari2 ma7al matra7 denye dene dinye l3alam 3alem ossa 2essa 2ossa osas meshkle mechkle
  mishkle khabar akhbar akhbarak a5barak soura ghniye sawt ahwe 2ahwe sawa jouwa juwa barra 7ad meshe mashi mashe
  meche l7al ze3len za3lan te3ben ta3ban mabsout mabsouta zah2an zeh2an jou3an fadi fade mashghoul sara7a bsara7a
  3anjd bkel bkil lakan laken ma3neta yalle yali yalli lle lli
`);

const GULF = ranked(`
  wayed wayd waid shlon shlonk shlonak shlonich shlonch shloon shlonkum shino shnu shno shinu wesh wsh esh aish
  laish lesh leish wain wein wen wainik mita meta chm cham kaif kef mnu minu shfeek shfeech shfeh mu mo mub moo
  mb maku mako aku ako mafe abi aby abgha ab8a abga aba tabi taby tabeen tabgha tib8a yabi yaba nabi widi wedi wdi
  zain zein zen zaina zena 7ail 7eel 7el marra kthir katheer kether 9ij 9j sij sej 9a7 9dg 9idg sidg 5osh khosh
  3ajeeb 7alo 7lw 7ilw 6ayeb 6yb 6ab3an 5ala9 5la9 khala9 8air inzain enzain nzain ee eee embala al7een el7een
  il7een al7en l7een alheen da7een bacher bachir bukrah ams elyoum alyoum tawa tawni twni 3ugub 3gb gabl gabil
  ba3dain lail 9ba7 9aba7 el5air al5air 5air b5air bkhair wagt hatha hathi hathy hadha hathee hathak hatheel hathol
  chithi chithy chthy chethi chi kitha ketha hni hnee hnak jthy chan chinna shay shai kilshay killish kilish kila
  kulish yimkn 7ag 7g 7agi 7agk wiya weya wiyak wyak wiyach ma3ay m3ay ma3ach intay entay inty intaw ohwa uhwa ihya
  ehya ohma a7na 7na 3ndich 3ndch 3indik 3indich 3ndy 3alaik 3laik 3alaich 3laich 3alaih feek feech feni lich lik lk
  minik minch adri adry madri madry mdri tadri tadreen dareet agool agol agoolik tgool tgol ygool glt gelt gool
  galat ga3d ga3ed ga3id ga3da gam agdar tgdar asawi asawy tsawi tsaween sawait sawa ysawi ashoof tshoof shfta ayi
  tyi yait ri7t ra7 baroo7 5al 5alni 5alna 3a6ni 6al3 a7ibk a7bk a7ebk a7bch a7ibich a7is yabeela tara trah tra 3ad
  3ayal 3yal hala halla hlaa ahlain 7ayak 7ayach 7yak mar7ba sh5barik sh5bark shakhbarak sha5barich 3asa 3asak
  mashkoor mashkoora mshkor tslm tislam tslmeen ysalmk ysalmich ya36eek y36ek el3afya y7f6k y5aleek y5aleech yzak
  jzak fdaitk fdaitik fdaitch fidaitich fedait galbi galby glbi gumar 7bebty 7abeebty yal8ali el7mdllah 7mdlla
  inshala walah wallh wllh abshir absher tkfa takfa afa yuma yumma yuba ubooy oboy umi u5oy a5oy o5oy i5ti rayal
  rayyal rajal 7urma yahal rabi3 rab3 rifeeji rfeejti bnaya wld dawam sayara floos salfa sowalif sawalif deera q8
  kuwaiti s3odi chalb 5ayes khayes zag zg 6eez ga7ba g7ba 5neeth thoor maynoon yakhi ya5i y5i wallahy 6afshan malal
  yo3an ta3ban mistanis wanasa fashla
`);

/** Everyday eastern Arabizi, by dialect. */
export const EASTERN_WORDS: Record<'eg' | 'lev' | 'gulf', Tally[]> = {
  eg: [SHARED, EGYPTIAN],
  lev: [SHARED, LEVANTINE],
  gulf: [SHARED, GULF],
};
