import type { Tally } from '../tally.ts';
import { ranked } from './ranked.ts';

// Model-written. Commonest words first, roughly.

/** Roman Urdu as typed in Pakistani social media and reviews. */
export const URDU: Tally = ranked(`
  hai ki ke ka mein se ko aur hain ne nahi to bhi ye k me main ho par hy ha he h or kar na is ap aap kya tha jo ek
  hi koi bohat nhi wo yeh hum thi liye ab un us pe kuch sab ni b g ji hn han hay hen hein hun hon hoon mai mn sy ny
  ky kay kr py bhe nai nahin nahe nh allah kia kiya bht bahut bohot boht buhat bhot acha achi ache achy accha achha
  bhai yar yaar tum tu mera meri mere mery mujhe mujhy mujh muje mjhe mje tera teri tere tumhara tumhari tumhe
  tumhein apna apni apne apny apka apki apke apko aapka aapki aapko hamara hamari hamare hamary humara hamein humain
  hame uska uski uske usko usne unka unki unke unko unhon unhein iska iski iske isko inka inki inko isi usi in woh
  ya yahan wahan jahan kahan yehi wohi jis jin jab tab kab kabhi kbhi abhi abi phir phr fir agar agr magar lekin
  lakin lkn tou toh aik kisi kis kon kaun kyun kyu kiun q kyunke kaise kaisa kaisi kese kesa kesi kesy kitna kitni
  kitne itna itni itne aisa aisi aise esa esi ese jaisa jaise jese waise wese sirf srf bas bs tak sath saath pas
  paas baad bad pehle pehly phle andar bahar upar neeche aage peeche taraf tarah trha wala wali wale waly walay
  walon liay lye lie leye wajah waja baghair ilawa bilkul zaroor shayad hamesha zyada ziada zaida kam thora thori
  kafi sara sari sare sary har sb kch khud dono mat karo karna karne karny karta karti karte karty karen karein kare
  kary karke krna krne krny krta krti krte krty kro kren karain karoon raha rahi rahe rahy rha rhi rhe rhy rehta
  rehna hota hoti hote hoty hona hone hoga hogi honge hua hui hue howa hoa hoi huwa hogaya hogya gaya gya gayi gai
  gaye gae ga gi ge gy thay thy the thin ja jao jana jata jati jate jaye jae jaega aa aya aaya ayi aye ao ana ata
  aata ati de do dena diya dia di deta deti dete dein dy le lo lena liya lia li leta lete sakta sakti sakte skta
  skti skte chahiye chahye chahta chahti chahte dekh dekha dekho dekhne dekhna suna suno bol bola bolo kaha keh
  kehta kehte kehna bata batao bataya btao pata pta laga lagta lagti lag lga mila mili mile milta mil bana banaya
  ban rakh rakha rakhe rakho chal chala chalo chalta samajh samjh socha soch likha parh khana kha chor dal nikal
  bhej mangwaya aaj aj kal din raat subah sham waqt saal sal mahine dafa baar bar baat bat baatein log logon logo
  kaam naam cheez chez dil pyar pyaar mohabbat zindagi duniya dunya ghar mulk pakistan pakistani karachi lahore awam
  hukumat qaum fauj khan sahab sahib janab dost behan beta beti maa baap ammi abbu bacha bache bachon larka larki
  aurat admi banda insan paisa paise pese qeemat rupay pani chai jagah jaga masla sawal jawab khabar matlab galat
  ghalat sahi theek thik sach jhoot bura buri bara bari bare chota choti naya nayi purana pehli dusra dusri pura
  puri poora teen char zabardast zbrdst behtareen behtar kamal umda khoob khubsurat pyara pyari maza mazay mazedar
  pasand khush khushi dukh afsos bekar bakwas ghatiya fazool kharab ganda pagal sharam lanat kutta kutte kameena
  harami chutiya begairat jahil shukriya shukria shukar dua duain ameen khuda hafiz pak salamat mubarak meherbani
  maaf khair khayal umeed koshish zaroorat mushkil asan jaldi dair yaad haal hal izzat haq madad farmaye taala
  inshallah mashallah wah arey haan chahe balke warna jaisi waqai asal taur shuru khatam wapas wapis istemal mutabiq
  hasil khilaf
`);

/** Other languages that, typed in Latin letters (mostly without marks), might be mistaken for Arabizi. */
export const UNLISTED_LANGUAGES: Tally[] = [
  // Tagalog
  ranked(`
    ang ng sa na mga ako ko ka mo ay at hindi po lang naman yung ito siya niya kami tayo kayo sila ba pa din rin may
    wala ano bakit paano saan sino kasi pero kung para talaga sana salamat oo opo dito diyan doon ngayon bukas kahit
    dapat gusto ayaw alam mahal kita ikaw natin namin nila akin iyo ganda grabe kumusta tara kuya sige nga daw muna
    ulit bobo gago tanga putangina
  `),
  // Malay and Indonesian
  ranked(`
    yang dan di ini itu saya aku tak tidak ada ke dengan untuk kamu dia kita kami mereka apa nak mau sudah dah udah
    belum boleh bisa akan dari pada dalam juga lagi saja aja je lah kan pun tapi kalau sebab karena kenapa siapa
    mana bila macam sangat banget banyak orang makan pergi tahu tau buat jangan bukan terima kasih selamat pagi
    malam hari baik bagus gak nggak gue yg sama semua awak anjing wkwk
  `),
  // Somali
  ranked(`
    waa iyo oo ku ka u in ay uu la ma aan ah ee soo si waxaa waxaan waxa wax baa ayaa ayuu aad ugu kale laakiin
    hadii haddii maxaa maxay sidee xagee yaa aniga adiga isaga iyada anaga waan waad wuu maya haa walaal walaalo
    mahadsanid fiican wanaagsan nabad tahay yahay ahay jira dadka dalka soomaali maanta hadda berri hooyo aabo
    ilaahay qof mid badan yar weyn rabaa jeclahay iska lagu kuu noo sax
  `),
  // Albanian
  ranked(`
    te e ne dhe nje me per nuk qe se ka eshte jam je jemi jane une ti ai ajo ju ata po jo si ku kur pse cfare kush
    shume mire faleminderit pershendetje mirmengjes naten sot neser tani ketu atje por edhe nga do duhet mund kam ke
    kemi ishte kjo ky im ime yt zemer shpirt vella moter dua di bej ben gjithe asgje vetem pak mos qka osht bre
    hajde shqip urime
  `),
  // Kurdish (Kurmanji and Sorani)
  ranked(`
    ez tu ew em hun min te wi me we u di de bi ji li ku ne na ere bele ev vi ci cawa cima kengi kudere ki heye tune
    bu dibe dikim dike bike dixwazim dizanim nizanim bas basi spas gelek pir hemu tist roj sev iro sibe niha bira
    xwisk heval dil jiyan xwe xwede kurd kurdistan biji silav choni bashi zor supas chi bo lagal awa nia haya akam
    xosh gyan kaka
  `),
  // Persian
  ranked(`
    man to va be az ke in ra ro ba ye yek ast hast nist chi che chera koja key ki kheili kheyli khoob khub khoobi
    khobam salam merci mersi mamnoon azizam joon jan doost dooset daram dari dare nadaram mikham mikhay mikonam
    mikoni mikone kardam kon bood shod mishe nemishe midoonam nemidoonam bayad baraye vali ama age ham hame hich
    alan emrooz farda shab inja oon shoma ma chetori bashe are bia boro begoo khoda dige hala
  `),
  // Russian
  ranked(`
    ya ti ty ne da net chto cho eto kak na v i s on ona mi vi oni menya mne tebya tebe nas vse vsyo tak tut tam gde
    kto kogda pochemu zachem privet poka spasibo pozhaluysta horosho ladno davai davay ochen uzhe esche tolko tozhe
    esli ili no nu vot est bil budet nado mozhno hochu znayu mogu seychas segodnya zavtra dela brat idi blyat suka
    nahui pizdec prosto normalno nichego
  `),
  // Greeklish
  ranked(`
    kai na to den einai tha me se gia apo ti pou pos pws giati ego egw esy esu emeis mou sou tou tis ton tin thn ta
    oi ena mia auto afto ola oxi ohi nai re malaka kala kalimera kalispera kalinixta geia efxaristo euxaristw
    parakalo poli poly tora twra simera avrio edo ekei exo exw exei eimai eisai kaneis kano thelo 8elw ksero pame
    ela alla otan tipota ligo file agapi mono akoma
  `),
  // Bengali
  ranked(`
    ami tumi apni tui amar tomar apnar amra tomra se tar ei oi eta ota ki keno kemon kothay kokhon ke na nai nei
    ache achi acho chilo hobe hoy hoye hoyeche kore koro korbo korchi korte kori bhalo valo khub onek ektu ekta
    kichu sob shob ar kintu jodi tahole jonno theke sathe ekhon aj kal bhai vai apu dhonnobad bhalobashi jani bolo
    dekho jabo jai kotha mon manush bari sundor amake tomake
  `),
  // Tamil
  ranked(`
    naan nee neenga avan ava avanga namma enna yen epdi eppadi enga eppo yaaru idhu adhu ithu athu oru illa illai
    aama irukku iruku irukken irukinga romba nalla konjam ellam onnum enakku unakku ennoda unga da di dei machan
    machi anna akka amma appa thambi thala vanakkam nandri seri sari vaa vaanga poda ponga sollu sollunga paaru
    pannu panra panna theriyum theriyala venum vendam mudiyala ippo inniku naalaiku aana dhan than kooda semma padam
  `),
  // Japanese
  ranked(`
    no wa ga wo ni de to mo ka ne yo desu masu da janai nai watashi boku ore anata kimi omae kore sore are kono sono
    nani nande doko dare itsu dou hai iie arigatou arigato gozaimasu konnichiwa ohayou oyasumi sayonara sumimasen
    gomen gomennasai daijoubu sugoi kawaii baka suki daisuki totemo chotto mou mada demo kara made ima kyou ashita
    suru shite shita aru iru wakaru wakarimasen kudasai onegai yoroshiku hontou sou minna kokoro
  `),
  // Vietnamese
  ranked(`
    khong toi la co va cua ban em anh chi minh nay do duoc cho voi nguoi mot nhung cac thi ma roi chua dang se da di
    lam an noi biet muon thich yeu nho gi sao dau nao ai bao nhieu rat qua nhe nha vay oi cam xin chao loi hom ngay
    gio troi dep vui buon nhu cung con phai ve ra vao len ko dc hok vl may tao choi
  `),
  // Finnish
  ranked(`
    ja on ei se että mä sä minä sinä hän me te ne oli ole olen oon oot mutta kun jos niin kuin kyllä joo no nyt
    sitten vain vaan myös mitä mikä miksi missä kuka miten tämä tää tuo siis ihan tosi hyvä kiitos moi hei terve
    huomenta anteeksi mun sun mulla sulla kanssa vielä jo aina koska ehkä paljon vähän tänään huomenna täällä voi
    pitää haluan tiedä en et kaikki mitään vittu perkele
  `),
  // Hungarian
  ranked(`
    a az es hogy nem is egy van meg de csak ez en te mi ti ok volt lesz vagy vagyok mar most mit miert hol ki hogyan
    mikor igen jo jol nagyon koszonom koszi szia sziasztok hello kerlek bocsi itt ott ma holnap akkor mert ha mint
    minden semmi valami kell lehet tudom tudod akarok nekem neked velem nincs sok kicsit szep szeretlek megyek gyere
    persze talan azt ezt majd amugy bazdmeg kurva
  `),
  // Uzbek
  ranked(`
    va bu men sen siz biz ular u bir ham bilan uchun emas yoq ha bor edi ekan nima nega qanday qayerda qachon kim
    salom assalomu rahmat yaxshi yaxshimisiz qalay juda kop oz hamma hech narsa lekin ammo agar endi hozir bugun
    ertaga kecha kerak mumkin boladi boldi qildi qilish qilaman keldi kel bilaman bilmayman menga senga sizga mening
    meni seni aka uka opa ona ota dost zor chiroyli iltimos xop mayli shu yana faqat
  `),
  // Azerbaijani
  ranked(`
    ve bu men sen o biz siz bir ne ki da de ile ucun amma yox he beli var yoxdur deyil idi olar olur oldu nece
    necesen niye harda hara kim salam sagol sag ol tesekkur yaxsi yaxshi cox chox az hami hec indi bugun sabah gel
    get bilirem bilmirem isteyirem sevirem edir eledi mene sene menim senin meni seni qardas baci ana ata canim
    gozel ela bele ele hele artiq lazim ancaq bura
  `),
  // Serbo-Croatian
  ranked(`
    je i da u se na ne sam si su smo to sa za od ali ili sto sta kako zasto gde gdje kad ko tko ja ti on ona mi vi
    oni meni tebi moj tvoj ovo ono nije nisam ima nema bio bila bi ce cu hocu mogu moze znam treba samo jos vec sad
    sada danas sutra ovde tamo dobro hvala molim zdravo cao bok brate bre ajde mnogo puno malo sve nista nesto volim
    lepo jebem
  `),
  // Swahili
  ranked(`
    na ya wa kwa ni za la katika kama lakini mimi wewe yeye sisi nyinyi wao hii huyu hiyo hapa pale nini nani wapi
    lini gani kwanini ndiyo hapana sana tu pia bado sasa leo kesho jana habari mambo poa asante karibu pole sawa
    tafadhali rafiki kaka dada mtu watu kitu mungu nzuri kuna hakuna nataka najua sijui nakupenda kwenda kuwa yangu
    yako wangu kweli kabisa mbona hata
  `),
  // Dutch
  ranked(`
    ik je het de dat is een niet en van wat we ze op te hij zijn er maar me die heb voor met als ben was mijn dit
    hier aan om naar jij dan zo weet kan geen nog wel hem moet wil goed ook hebben hoe nu waar nee gaan gaat uit
    doen jou bent komt alles waarom echt mij heeft even gewoon misschien bedankt morgen vandaag lekker jullie
  `),
  // Polish
  ranked(`
    nie to się sie na co jest że ze do tak jak ale mi za ja mnie tym tego ty czy tylko po jestem dla bo już juz tu
    ten wiem mam może moze coś cos dobrze teraz wszystko być będzie bardzo tam gdzie kiedy dlaczego dzięki dzieki
    cześć czesc jeszcze nic masz chcę chce dobra dzisiaj jutro kurwa
  `),
  // Romanian
  ranked(`
    nu să sa de și si că ca ce este sunt pe cu mai bine în la un am te ai pentru asta dar da din mă cum aici acum
    fost tot ești esti când cand unde foarte doar poate ceva nimic vreau știu stiu trebuie mulțumesc multumesc salut
    bună buna azi mâine frate faci
  `),
  // Swedish, Danish and Norwegian
  ranked(`
    jag jeg det är er du inte ikke att och og har vi på som för med vad hvad hva han hon hun den mig meg dig deg kan
    här her var ska skal vill vil bra men om nej nei bara bare hur hvordan varför hvorfor tack tak takk hej hei
    mycket meget idag också også kanske lite
  `),
  // Czech and Slovak
  ranked(`
    je se to na že co jsem som ale tak jak ako ano proč prečo dobře dobre díky ďakujem ahoj jsi není nie tady když
    už jen mám máš něco niečo nic teď vím viem prosím bude taky ještě ešte dneska zítra kde kdo jo moc
  `),
];
