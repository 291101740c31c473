import { bareWord, hasVowelMark, type Letter, readLetters } from './letters.ts';

/** Standard words that are not written as they sound, each with a spelling that is. */
const RESPELLINGS = new Map(
  `هذا:هَاذَا هذه:هَاذِهِ هذي:هَاذِي هذان:هَاذَانِ هذين:هَاذَيْنِ هؤلاء:هَاؤُلَاء هكذا:هَاكَذَا ههنا:هَاهُنَا
  هأنا:هَاأَنَا هأنتم:هَاأَنْتُمْ هأنتما:هَاأَنْتُمَا هأنذا:هَاأَنَاذَا ذلك:ذَالِكَ ذلكما:ذَالِكُمَا ذلكم:ذَالِكُمْ ذلكن:ذَالِكُنَّ
  الله:اللَّاه لله:لِلَّاه اللهم:اللَّاهُمَّ إله:إِلَاه إلهي:إِلَاهِي إلهنا:إِلَاهُنَا الإله:الْإِلَاه الرحمن:الرَّحْمَان طه:طَاهَا
  لكن:لَاكِنْ لكنه:لَاكِنَّهُ لكنها:لَاكِنَّهَا لكني:لَاكِنِّي لكنني:لَاكِنَّنِي لكنك:لَاكِنَّكَ لكنهم:لَاكِنَّهُمْ لكننا:لَاكِنَّنَا
  الذي:اللَّذِي التي:اللَّتِي الذين:اللَّذِينَ داود:دَاوُود طاوس:طَاوُوس أولئك:أُلَائِكَ أولو:أُلُو أولاء:أُلَاء
  مائة:مِئَة مائتان:مِئَتَان مائتين:مِئَتَيْن ثلاثمائة:ثَلَاثُمِئَة أربعمائة:أَرْبَعُمِئَة خمسمائة:خَمْسُمِئَة ستمائة:سِتُّمِئَة
  سبعمائة:سَبْعُمِئَة ثمانمائة:ثَمَانُمِئَة تسعمائة:تِسْعُمِئَة`
    .split(/\s+/)
    .map((entry) => entry.split(':') as [string, string]),
);
const PARTICLE_VOWELS: Record<string, Letter['vowel']> = { و: 'a', ف: 'a', ك: 'a', ب: 'i', ل: 'i' };

/** The regular spelling of an irregular word, with the particles and the case ending that were written on it. */
export function respellIrregular(letters: readonly Letter[]): Letter[] | undefined {
  const word = bareWord(letters);
  for (let start = 0; start <= 2; start++) {
    const respelling = RESPELLINGS.get(word.slice(start));
    if (respelling) {
      const stem = readLetters(respelling);
      // Marks can show another word with the same letters: لَكُنَّ, "to you".
      if (letters[start + 1].vowel === 'u' && stem[1].char === 'ا' && stem[2].vowel !== 'u') return undefined;
      const last = letters[letters.length - 1];
      if (hasVowelMark(last) || last.shadda) stem[stem.length - 1] = last;
      const particles = letters
        .slice(0, start)
        .map((letter) => ({ ...letter, vowel: letter.vowel || PARTICLE_VOWELS[letter.char] }));
      return [...particles, ...stem];
    }
    if (!PARTICLE_VOWELS[word[start]]) break;
  }
  return undefined;
}
