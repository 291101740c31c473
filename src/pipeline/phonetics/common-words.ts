import type { Dialect } from '../dialect.ts';

// Model-written: the function words and loans that dictionaries lack, or list with a rarer reading.
// A bare alef stands for any, consonants are as in Standard Arabic, and a later entry replaces an earlier.

const SHARED = `و:w يا:ja ما:maː لا:laː في:fi فى:fi انا:ʔana على:ʕala ع:ʕa ب:b ل:l ف:f او:ʔaw لو:law ولا:walla
  حتى:ħatta والله:wallah الله:ʔallaːh يارب:jaːrabb ربي:rabbi كان:kaːn كانت:kaːnet بعد:baʕd علي:ʕali يعني:jaʕni
  لازم:laːzem ناس:naːs واحد:waːħed سلام:salaːm حبيبي:ħabiːbi انشالله:ʔinʃaːlla الحمدلله:ʔilħamdilla ماشي:maːʃi
  باي:baːj ابن:ʔibn`;

/** A word with each pronoun, from its form before those that start with a vowel and before the others. */
function withPronouns(written: string, beforeVowel: string, beforeConsonant: string = beforeVowel): string {
  const isLong = beforeVowel.endsWith('ː');
  const short = isLong ? 'ك:k كي:ki ه:h' : 'ي:i ك:ak ه:o و:o';
  const join = (stem: string, pronouns: string): string[] =>
    pronouns.split(' ').map((pronoun) => written + pronoun.replace(':', `:${stem}`));
  return [...join(beforeVowel, short), ...join(beforeConsonant, 'ها:ha نا:na هم:hum كم:kum')].join(' ');
}

const EAST = `${SHARED} ${withPronouns('في', 'fiː')} ${withPronouns('من', 'minn', 'min')}
  ${withPronouns('عن', 'ʕann', 'ʕan')} ${withPronouns('كل', 'kull')} ${withPronouns('ان', 'ʔinn')}
  ${withPronouns('لان', 'laʔinn')} ${withPronouns('نفس', 'nafs')} ${withPronouns('معا', 'maʕaː')}
  ${withPronouns('حال', 'ħaːl')} ${withPronouns('حيات', 'ħajaːt')} ${withPronouns('بيت', 'beːt')}
  ${withPronouns('خلي', 'xalliː')} ${withPronouns('اهل', 'ʔahl')} ${withPronouns('ابو', 'ʔabuː')}
  ${withPronouns('اخو', 'ʔaxuː')} فيني:fiːni خلي:xalli خليني:xalliːni ابوي:ʔabuːj اخوي:ʔaxuːj وكل:wkull ولو:wlaw
  وفي:wfi لكم:lakum بك:bik بها:biha به:bih لان:laʔinn الى:ʔila مرة:marra مره:marra انتا:ʔinta هل:hal لم:lam قد:qadd
  فقط:faqatˤ مثل:miθl بما:bima بلا:bala هنا:hina هناك:hnaːk نحن:naħnu الان:ilʔaːn كنا:kunna كنتي:kunti كانو:kaːnu
  قلت:qult رحت:ruħt شفت:ʃuft صرت:sˤirt جبت:dʒibt نمت:nimt خفت:xift ياريت:jaːreːt ريت:reːt اكتر:ʔaktar اكثر:ʔakθar
  اكبر:ʔakbar امي:ʔummi عمي:ʕammi جاي:dʒaːj غلط:ɣalatˤ برافو:braːvo عليا:ʕalajja اوكي:ʔoːkej اوك:ʔoːk
  فيسبوك:feːsbuːk ياخي:jaːxi يالله:jalla هه:hah ها:ha من:min عن:ʕan مع:maʕ كل:kull بس:bass مش:miʃ اللي:ʔilli
  الي:ʔilli ال:il انت:ʔinta انتي:ʔinti انتو:ʔintu احنا:ʔiħna هو:huwwa هي:hijja هم:humma لما:lamma عشان:ʕaʃaːn
  علشان:ʕalaʃaːn زي:zajj مين:miːn غير:ɣeːr بين:beːn يوم:joːm اليوم:iljoːm خير:xeːr كنت:kunt قبل:qabl ممكن:mumkin
  اي:ʔajj ان:ʔinn انها:ʔinnaha معي:maʕi معك:maʕak بنت:bint حب:ħubb اخ:ʔax اذا:ʔiða الا:ʔilla عند:ʕind عليه:ʕaleːh
  عليها:ʕaleːha عليك:ʕaleːk عليكي:ʕaleːki عليهم:ʕaleːhum علينا:ʕaleːna عليكم:ʕaleːkum كمان:kamaːn يلا:jalla
  طيب:tˤajjib طب:tˤab اول:ʔawwal حد:ħadd لي:li لك:lak له:lo لها:laha لهم:lahum لنا:lana رب:rabb ربنا:rabbina
  شكرا:ʃukran جدا:dʒiddan طبعا:tˤabʕan اصلا:ʔasˤlan ابدا:ʔabadan اهلا:ʔahlan فعلا:fiʕlan دايما:daːjman مثلا:maθalan
  بعدين:baʕdeːn خلاص:xalaːsˤ لسه:lissa لسا:lissa بكره:bukra بكرة:bukra شوية:ʃwajja شويه:ʃwajja شوي:ʃwajj ايوه:ʔajwa
  ايوا:ʔajwa اه:ʔaːh لأ:laʔ لكن:laːkin هذا:haːða هذي:haːði هذه:haːðihi حلو:ħilw حلوة:ħilwa حلوه:ħilwa ام:ʔumm
  ابو:ʔabu`;

const MAGHREB = `${SHARED} عليا:ʕlijja يكون:jkuːn تكون:tkuːn نكون:nkuːn تروح:truːħ فيهم:fiːhom راهم:raːhom
  منهم:menhom عندهم:ʕandhom كنت:kont جدا:dʒiddan شكرا:ʃokran الى:ʔila الا:ʔilla ها:ha اذا:ʔiða ان:ʔan المغرب:lmaɣrib
  لنا:lina من:men مع:mʕa على:ʕla عليه:ʕliːh عليك:ʕliːk عليها:ʕliːha عليهم:ʕliːhom علينا:ʕliːna كل:koll اللي:lli
  لي:li كي:ki هو:howa هي:hija هوما:huːma حنا:ħna نتا:nta انت:nta نتي:nti نتوما:ntuːma غير:ɣiːr باش:baːʃ واش:waːʃ
  علاش:ʕlaːʃ كيفاش:kifaːʃ وقتاش:waqtaːʃ شكون:ʃkuːn شحال:ʃħaːl بزاف:bezzaːf والو:waːlu كاين:kaːjen راه:raːh
  راني:raːni راك:raːk هاد:haːd هادا:haːda هذا:haːða هادي:haːdi شوية:ʃwijja بلا:bla زعما:zeʕma عند:ʕand قبل:qbel
  خويا:xuːja اليوم:ljuːm ال:l`;

const WORDS: Record<Dialect, string> = {
  msa: `و:wa من:min عن:ʕan مع:maʕa على:ʕalaː علي:ʕalijj في:fiː هل:hal لم:lam لن:lan قد:qad لقد:laqad كل:kull هو:huwa
    هي:hija هم:hum انا:ʔanaː انت:ʔanta نحن:naħnu نعم:naʕam كنت:kuntu كانت:kaːnat لك:laka له:lahu لها:lahaː لي:liː
    به:bihi بها:bihaː فيه:fiːhi عليه:ʕalajhi عليك:ʕalajka عليكم:ʕalajkum هنا:hunaː هناك:hunaːka ثم:θumma انه:ʔannahu
    انها:ʔannahaː انك:ʔannaka اني:ʔanniː انني:ʔannaniː بعد:baʕda قبل:qabla ال:al ان:ʔan إن:ʔinna إنه:ʔinnahu
    إنها:ʔinnahaː إنك:ʔinnaka إني:ʔinniː إنني:ʔinnaniː اننا:ʔannanaː اذا:ʔiðaː اذن:ʔiðan الى:ʔilaː اليه:ʔilajhi
    فقط:faqatˤ سوف:sawfa كما:kamaː متى:mataː مثل:miθl لان:liʔanna ايها:ʔajjuhaː كلا:kallaː اليس:ʔalajsa لست:lastu
    ليست:lajsat قلت:qultu لدي:ladajja لديك:ladajka لديه:ladajhi لديها:ladajhaː لدينا:ladajnaː لديهم:ladajhim
    عليها:ʕalajhaː علينا:ʕalajnaː عليهم:ʕalajhim لنا:lanaː لكم:lakum لهم:lahum بك:bika معي:maʕiː مني:minniː
    منك:minka منه:minhu عني:ʕanniː عنك:ʕanka عنه:ʕanhu جدا:dʒiddan ابي:ʔabiː امي:ʔummiː امر:ʔamr رجل:radʒul
    جيد:dʒajjid الان:alʔaːn فى:fiː`,
  lev: `${EAST} شو:ʃuː هيك:heːk ليش:leːʃ وين:weːn كيف:kiːf كتير:ktiːr شي:ʃi اشي:ʔiʃi حدا:ħada عم:ʕam رح:raħ مو:muː
    هاي:haːj هاد:haːd هادا:haːda هيدا:hajda هيدي:hajdi هدول:hadoːl هون:hoːn هلا:halla هلأ:hallaʔ هلق:hallaq
    هسا:hassa هسه:hassa متل:mitl مشان:miʃaːn منشان:minʃaːn بدي:biddi بدك:biddak بدو:biddo بده:biddo بدها:bidda
    بدنا:bidna بدهم:bidhum منيح:mniːħ ازا:ʔiza ايش:ʔeːʃ قديش:qaddeːʃ لانو:laʔanno لانه:laʔanno نحنا:niħna هو:huwwe
    هي:hijje مبارح:mbaːriħ لسا:lissa تبع:tabaʕ الك:ʔilak اله:ʔilo الو:ʔilo الها:ʔilha النا:ʔilna الهم:ʔilhum الكم:ʔilkum يلي:jalli
    يللي:jalli عنجد:ʕandʒadd هدا:haːda هادي:haːdi فش:fiʃʃ مافي:maːfi عنا:ʕinna خلص:xalasˤ ولك:walak يختي:jaxti
    بكرا:bukra برضو:bardˤo اجا:ʔidʒa اجت:ʔidʒat يجي:jiːdʒi بيجي:biːdʒi ليه:leːh ايه:ʔeːh هما:humme هيا:hijje
    هوا:huwwe مهو:mahu ونا:wana بجد:bdʒadd بالزبط:bizzabtˤ عليي:ʕalajji زوجي:zoːdʒi جوزي:dʒoːzi جوزك:dʒoːzik
    جوزها:dʒoːzha`,
  eg: `${EAST} ده:da دا:da دي:di دى:di دول:doːl كده:kida كدا:kida ايه:ʔeːh ليه:leːh فين:feːn ازاي:ʔizzaːj
    ازيك:ʔizzajjak امتى:ʔimta دلوقتي:dilwaqti النهارده:innaharda امبارح:ʔimbaːriħ اوي:ʔawi قوي:qawi عايز:ʕaːjiz
    عاوز:ʕaːwiz عايزة:ʕajza بتاع:bitaːʕ مفيش:mafiːʃ معلش:maʕliʃʃ بقى:baqa بقي:baqa يبقى:jibqa كتير:kitiːr
    كويس:kuwajjis برضه:bardˤu برضو:bardˤu مصر:masˤr حاجة:ħaːdʒa حاجه:ħaːdʒa اهو:ʔaho بجد:bidʒadd اللى:ʔilli مع:maʕa
    شوية:ʃuwajja ليك:liːk ليا:lijja معايا:maʕaːja ليكي:liːki ليها:liːha لينا:liːna ليهم:liːhum ليكم:liːkum
    ${withPronouns('بي', 'biː')} هناك:hinaːk مافيش:mafiːʃ مصري:masˤri بالنسبه:binnisba طول:tˤuːl`,
  gulf: `${EAST} وش:wiʃ ايش:ʔeːʃ شنو:ʃinu ليش:leːʃ وين:weːn كيف:keːf شلون:ʃloːn شلونك:ʃloːnik مو:muː مب:mub
    وايد:waːjid الحين:ilħiːn زين:zeːn ابي:ʔabi ابغى:ʔabɣa تبي:tabi يبي:jabi شي:ʃaj كذا:kiða هلا:hala ترى:tara
    منو:minu ال:al ليه:leːh ايه:ʔiːh ودي:widdi مدري:madri محد:maħħad شو:ʃuː ترا:tara كله:kullah منه:minnah
    عنه:ʕannah نفسه:nafsah`,
  tn: `${MAGHREB} اللي:elli ال:el برشا:barʃa برشة:barʃa توا:tawwa شنوة:ʃnuwwa ياسر:jaːser موش:muːʃ باهي:baːhi
    فما:famma هكا:hakka متاع:mtaːʕ انت:enti هذا:heːða باش:beːʃ`,
  // Harrat's French loans keep their French vowels, which no rule can tell from the letters.
  dz: `${MAGHREB} بصح:besˤsˤaħ كيما:kiːma تاع:taːʕ تع:taʕ كاش:kaːʃ ماكاش:makaːʃ وين:wiːn برك:bark ضرك:dˤork
    بلي:belli علابالي:ʕlabaːli وعلاه:waʕlaːh مليح:mliːħ كونكسيون:kɔnnɛksjɔ̃ دوفيز:dəviz سور:syr پور:pɔr سودور:sudœr
    موتور:motœr كوزينة:kuːziːna طابلة:tˤaːbla`,
  ma: `${MAGHREB} ديال:djaːl غادي:ɣaːdi دابا:daːba شنو:ʃnu فين:fiːn مزيان:mezjaːn واخا:waxxa حيت:ħiːt شي:ʃi ديك:diːk
    داك:daːk`,
};

const tables = new Map<Dialect, Map<string, string>>();

export function commonWordIpa(word: string, dialect: Dialect): string | undefined {
  let table = tables.get(dialect);
  if (!table) {
    table = new Map(WORDS[dialect].split(/\s+/).map((entry) => entry.split(':') as [string, string]));
    tables.set(dialect, table);
  }
  const typed = word.replace(/^[أإ]/, 'ا').replace(/ة$/, dialect === 'msa' ? 'ة' : 'ه');
  return table.get(word) ?? table.get(typed) ?? table.get(typed.replace(/ى$/, 'ي'));
}
