import { ranked } from './ranked.ts';

/** Roman Urdu's small words and spellings, where they differ from those of the Hindi corpora. Model-written. */
export const URDU = ranked(`
  ka ki ke ko se mein hai aur ne k me main hain ho to par bhi is ye wo na nahi kay ha hy he or aik ek tha thi thay
  allah ap aap un in us kar kr kia kya jo say sy ny nay pe per pr ni nai nhi b ga gi ge gy gaya hua hota hoti hon
  sab koi kuch bohat bht boht bahut apni apne apna mera meri mere hum ham tum unhon inhon jis jab ab tak sath baad
  liye lye diya dia kiya karne karna karo kare karen raha rahi rahe wala wali wale lekin magar agar phir sirf bas
  bhai yar yaar ji jee acha achi theek sahi bilkul shukriya dua ameen pak khuda khush dil baat bat log logon din
  waqt saal zindagi duniya mulk awam pakistan sahab khan naam kaam ghar dost pyar shuru khatam zyada ziada kam
  mujhe mjhe tujhe hamare hamara tumhara unka uska iska yahan wahan kahan kyun kyu kaise kese aisa aise jaise
  hoga hogi sakta sakte chahiye lagta dekho pata samajh wajah tarah taraf zaroor hamesha kabhi abhi aaj kal pehle
`);

/** The commonest words of the other languages that people write in Latin script. Model-written. */
export const UNLISTED_LANGUAGES = [
  'ik je het de dat is een niet en van wat we ze op te hij zijn er maar met voor heb ook nog wel naar goed heel weet hoe jij echt gewoon',
  'nie to sie się na co jest ze że do tak jak ale mi za ja po tym czy tylko mnie jestem juz już dobrze bardzo kurwa dzieki czesc masz moze wiem',
  'ya ne chto eto ty kak da net vse tak mne menya tebya privet spasibo poka davai davay horosho pochemu tozhe ochen suka nahui idi kto gde tut nu',
  'ang ng sa na ako ka mo ko ba hindi lang naman po ano siya kasi yung talaga mga ikaw tayo kayo wala dito salamat kumusta bakit pero sige bobo',
  'nu să sa de și si că ca ce este sunt pe cu mai bine pentru foarte asta cum dar acum faci multumesc unde nimic frate esti vreau poate',
  'jag det är du inte att och har vi på som för med vad han jeg ikke er og til hva hvad tack hej bra mycket bara också kanske varför',
  'on ei se että mitä minä sinä mutta niin kuin olen hyvä kiitos nyt kun vain oli tämä joo moi miksi sitten ihan kyllä en oo mä sä',
  'az nem hogy egy van meg ez csak igen már mit jó vagy én nagyon köszönöm szia miért akkor most még kell vagyok volt mert lesz',
  'je se to na že co jsem ale tak jak ano proč dobře díky ahoj sam da li što sta kako nije ovo hvala dobro zašto samo brate znam može',
  'tôi không là có của bạn anh em được này và cho một người đi khong toi ban duoc roi nha vay minh lam gi biet qua cung',
  'saya awak kamu tak nak dah lah ni tu je kan yang dengan tidak boleh macam sangat kenapa apa dia kita sudah tapi nanti orang pergi makan betul',
  'man az ke ba ham dige chi mishe khoobi khobi merci hast nist kheili chera koja bashe alan mikham daram chetori azizam khodet inja bood mikoni',
  'kai na to den einai tha gia pou ti sou mou ela kala re malaka oxi nai efharisto kalimera poli tora giati ola eimai kaneis',
  'watashi wa desu ga ni wo arigato arigatou konnichiwa sugoi kawaii baka nani senpai gomen ohayo daijoubu sayonara hai suki anata',
  'waa iyo ku ka ayaa oo aan maxaa waxaa haa maya mahadsanid walaal sidee tahay fiican waan soo aad baan maanta qof',
  'dhe të në për nuk po një është jam çfarë mirë shumë faleminderit si ku pse unë kam edhe tani vetëm',
].map(ranked);
