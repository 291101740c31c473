import type { Dialect } from '../dialect.ts';

// Model-written: the function words and loans that dictionaries lack, or list with a rarer reading.
// Words are written with a bare alef, and consonants as in Standard Arabic.

const SHARED = `و:w يا:ja ما:maː لا:laː في:fi فى:fi انا:ʔana على:ʕala ع:ʕa ب:b ل:l ف:f او:ʔaw لو:law ولا:walla حتى:ħatta
  والله:wallah الله:ʔallaːh يارب:jaːrabb ربي:rabbi كان:kaːn كانت:kaːnet بعد:baʕd علي:ʕali يعني:jaʕni لازم:laːzem ناس:naːs
  واحد:waːħed سلام:salaːm حبيبي:ħabiːbi انشالله:ʔinʃaːlla الحمدلله:ʔilħamdilla ماشي:maːʃi باي:baːj`;

const EAST = `${SHARED} من:min عن:ʕan مع:maʕ كل:kull بس:bass مش:miʃ اللي:ʔilli الي:ʔilli ال:il انت:ʔinta انتي:ʔinti انتو:ʔintu
  احنا:ʔiħna هو:huwwa هي:hijja هم:humma لما:lamma عشان:ʕaʃaːn علشان:ʕalaʃaːn زي:zajj مين:miːn غير:ɣeːr بين:beːn يوم:joːm
  اليوم:iljoːm خير:xeːr كنت:kunt قبل:qabl ممكن:mumkin اي:ʔajj ان:ʔinn انك:ʔinnak اني:ʔinni انها:ʔinnaha معي:maʕi معك:maʕak منك:minnak مني:minni منه:minno عنك:ʕannak
  بنت:bint حب:ħubb اخ:ʔax انه:ʔinno انو:ʔinno اذا:ʔiða الا:ʔilla عند:ʕind
  عليه:ʕaleːh عليها:ʕaleːha عليك:ʕaleːk عليكي:ʕaleːki عليهم:ʕaleːhum علينا:ʕaleːna عليكم:ʕaleːkum فيه:fiːh فيها:fiːha
  كمان:kamaːn يلا:jalla طيب:tˤajjib طب:tˤab اول:ʔawwal حد:ħadd لي:li لك:lak له:lo لها:laha لهم:lahum لنا:lana رب:rabb
  ربنا:rabbina شكرا:ʃukran جدا:dʒiddan طبعا:tˤabʕan اصلا:ʔasˤlan ابدا:ʔabadan اهلا:ʔahlan فعلا:fiʕlan دايما:daːjman
  مثلا:maθalan بعدين:baʕdeːn خلاص:xalaːsˤ لسه:lissa لسا:lissa بكره:bukra بكرة:bukra شوية:ʃwajja شويه:ʃwajja شوي:ʃwajj
  ايوه:ʔajwa ايوا:ʔajwa اه:ʔaːh لأ:laʔ لكن:laːkin هذا:haːða هذي:haːði هذه:haːðihi حلو:ħilw حلوة:ħilwa حلوه:ħilwa ام:ʔumm ابو:ʔabu`;

const MAGHREB = `${SHARED} من:men مع:mʕa على:ʕla عليه:ʕliːh عليك:ʕliːk عليها:ʕliːha عليهم:ʕliːhom علينا:ʕliːna كل:koll اللي:lli
  لي:li كي:ki هو:howa هي:hija هوما:huːma حنا:ħna نتا:nta انت:nta نتي:nti نتوما:ntuːma غير:ɣiːr باش:baːʃ واش:waːʃ علاش:ʕlaːʃ
  كيفاش:kifaːʃ وقتاش:waqtaːʃ شكون:ʃkuːn شحال:ʃħaːl بزاف:bezzaːf والو:waːlu كاين:kaːjen راه:raːh راني:raːni راك:raːk
  هاد:haːd هادا:haːda هذا:haːða هادي:haːdi شوية:ʃwijja بلا:bla زعما:zeʕma عند:ʕand قبل:qbel خويا:xuːja اليوم:ljuːm ال:l`;

const WORDS: Record<Dialect, string> = {
  msa: `و:wa من:min عن:ʕan مع:maʕa على:ʕalaː علي:ʕalijj في:fiː هل:hal لم:lam لن:lan قد:qad لقد:laqad كل:kull هو:huwa هي:hija
    هم:hum انا:ʔanaː انت:ʔanta نحن:naħnu نعم:naʕam كنت:kuntu كانت:kaːnat لك:laka له:lahu لها:lahaː لي:liː به:bihi بها:bihaː
    فيه:fiːhi عليه:ʕalajhi عليك:ʕalajka عليكم:ʕalajkum هنا:hunaː هناك:hunaːka ثم:θumma انه:ʔannahu انها:ʔannahaː انك:ʔannaka اني:ʔanniː انني:ʔannaniː
    بعد:baʕda قبل:qabla ال:al`,
  lev: `${EAST} شو:ʃuː هيك:heːk ليش:leːʃ وين:weːn كيف:kiːf كتير:ktiːr شي:ʃi اشي:ʔiʃi حدا:ħada عم:ʕam رح:raħ مو:muː هاي:haːj
    هاد:haːd هادا:haːda هيدا:hajda هيدي:hajdi هدول:hadoːl هون:hoːn هلا:halla هلأ:hallaʔ هلق:hallaq هسا:hassa هسه:hassa متل:mitl
    مشان:miʃaːn منشان:minʃaːn بدي:biddi بدك:biddak بدو:biddo بده:biddo بدها:bidda بدنا:bidna بدهم:bidhum منيح:mniːħ ازا:ʔiza
    ايش:ʔeːʃ قديش:qaddeːʃ لانو:laʔanno لانه:laʔanno نحنا:niħna هو:huwwe هي:hijje مبارح:mbaːriħ لسا:lissa تبع:tabaʕ`,
  eg: `${EAST} ده:da دا:da دي:di دى:di دول:doːl كده:kida كدا:kida ايه:ʔeːh ليه:leːh فين:feːn ازاي:ʔizzaːj ازيك:ʔizzajjak
    امتى:ʔimta دلوقتي:dilwaqti النهارده:innaharda امبارح:ʔimbaːriħ اوي:ʔawi قوي:qawi عايز:ʕaːjiz عاوز:ʕaːwiz عايزة:ʕajza
    بتاع:bitaːʕ مفيش:mafiːʃ معلش:maʕliʃʃ بقى:baqa بقي:baqa يبقى:jibqa كتير:kitiːr كويس:kuwajjis برضه:bardˤu برضو:bardˤu
    مصر:masˤr حاجة:ħaːdʒa حاجه:ħaːdʒa اهو:ʔaho بجد:bidʒadd اللى:ʔilli مع:maʕa شوية:ʃuwajja ليك:liːk ليا:lijja معاك:maʕaːk`,
  gulf: `${EAST} وش:wiʃ ايش:ʔeːʃ شنو:ʃinu ليش:leːʃ وين:weːn كيف:keːf شلون:ʃloːn شلونك:ʃloːnik مو:muː مب:mub وايد:waːjid
    الحين:ilħiːn زين:zeːn ابي:ʔabi ابغى:ʔabɣa تبي:tabi يبي:jabi شي:ʃaj كذا:kiða هلا:hala ترى:tara منو:minu ال:al`,
  tn: `${MAGHREB} اللي:elli ال:el برشا:barʃa برشة:barʃa توا:tawwa شنوة:ʃnuwwa ياسر:jaːser موش:muːʃ باهي:baːhi فما:famma
    هكا:hakka متاع:mtaːʕ انت:enti هذا:heːða باش:beːʃ`,
  // Harrat's French loans keep their French vowels, which no rule can tell from the letters.
  dz: `${MAGHREB} بصح:besˤsˤaħ كيما:kiːma تاع:taːʕ تع:taʕ كاش:kaːʃ ماكاش:makaːʃ وين:wiːn برك:bark ضرك:dˤork بلي:belli
    علابالي:ʕlabaːli وعلاه:waʕlaːh مليح:mliːħ كونكسيون:kɔnnɛksjɔ̃ دوفيز:dəviz سور:syr پور:pɔr سودور:sudœr موتور:motœr
    كوزينة:kuːziːna طابلة:tˤaːbla`,
  ma: `${MAGHREB} ديال:djaːl غادي:ɣaːdi دابا:daːba شنو:ʃnu فين:fiːn مزيان:mezjaːn واخا:waxxa حيت:ħiːt شي:ʃi ديك:diːk داك:daːk`,
};

const tables = new Map<Dialect, Map<string, string>>();

export function commonWordIpa(word: string, dialect: Dialect): string | undefined {
  let table = tables.get(dialect);
  if (!table) {
    table = new Map(WORDS[dialect].split(/\s+/).map((entry) => entry.split(':') as [string, string]));
    tables.set(dialect, table);
  }
  return table.get(word.replace(/^[أإ]/, 'ا'));
}
