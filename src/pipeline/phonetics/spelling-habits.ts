import type { Dialect } from '../dialect.ts';

// Model-written: how each region writes each sound. An entry is `habit=spelling:weight,...`, and `-` writes nothing.
// A habit is named by its Arabic letter, its vowel (`a#` ends a word), or what it decides.

const COMMON = `ب=b:1 ت=t:1 د=d:1 ر=r:1 ز=z:1 س=s:1 ف=f:1 ل=l:1 م=m:1 ن=n:1 ه=h:1 و=w:1 ي=y:1 پ=p:1 ڤ=v:1 ڨ=g:1 چ=ch:1 ژ=j:1
  ك=k:1 ج=j:9,g:1 ح=7:88,h:12 خ=kh:55,5:42,7':3 ش=sh:88,ch:11,$:1 ص=s:1 ض=d:1 ط=t:1 ع=3:97,a:2,':1 غ=gh:75,8:12,3':13
  ث=th:7,s:2,t:1 ذ=z:4,th:3,d:3 ظ=z:6,th:2,d:2 ق=q:1 ء=2:75,-:17,':8 firstHamza=-:92,2:8 lastHamza=2:6,-:4
  a=a:88,e:12 i=e:55,i:45 u=o:65,u:28,ou:7 e=e:8,i:1,a:1 o=o:9,ou:1
  aː=a:92,aa:8 iː=i:50,ee:35,e:12,ei:2,y:1 uː=o:35,ou:25,oo:22,u:18 eː=e:55,ei:13,ee:12,ai:12,ay:5,ey:3 oː=o:7,oo:2,ou:1
  a#=a:1 i#=i:68,y:22,e:8,ee:2 u#=o:6,u:2,ou:2 e#=e:8,eh:2 o#=o:85,u:7,oh:4,ou:4 feminineA=a:80,ah:14,eh:3,e:3
  feminineE=e:40,eh:30,a:25,ah:5 article=el:62,il:14,al:12,l:12 sunLam=kept:8,assimilated:2 doubling=single:55,double:45
  glideDoubling=single:8,double:2 shortVowels=kept:68,dropped:32 and=w:88,o:5,we:3,wa:2,u:2 firstYa=y:96,i:4
  aw=w:80,o:12,ou:8 ay=y:70,i:30 iy=y:88,-:12 lastHa=h:80,-:20 finalCluster=-:70,e:22,i:8`;

const GULF_DIGITS =
  "ط=6:55,t:45 ص=9:50,s:50 ض=9':35,d:30,th:20,dh:15 ظ=6':35,th:35,z:15,dh:15 غ=3':50,gh:48,4:2 خ=5:55,kh:33,7':12";
const LEVANT = 'finalCluster=-:48,e:42,i:10 e#=e:6,eh:3,a:1';
const JORDAN = `i=e:8,i:2 iː=e:48,ee:20,i:32 uː=o:55,oo:12,ou:15,u:18 i#=i:48,e:30,y:22 article=el:5,al:3,il:1,l:1
  خ=5:68,kh:30,7':2 ح=7:96,h:4 shortVowels=dropped:75,kept:25 doubling=single:88,double:12 glideDoubling=single:95,double:5 aː=a:97,aa:3`;
const MAGHREB = `ش=ch:88,sh:12 ج=j:1 ق=9:70,q:14,k:13,g:3 خ=kh:65,5:35 غ=gh:92,8:5,4:3 ء=-:5,2:4,':1 firstHamza=-:99,2:1 lastHamza=-:7,2:3
  ث=t:7,th:3 ذ=d:8,dh:2 ظ=d:7,dh:3 a=a:68,e:32 i=i:6,e:4 u=o:55,ou:38,u:7 e=e:75,a:20,i:5 aː=a:97,aa:3 iː=i:1 uː=ou:62,o:30,u:8
  eː=e:7,a:3 i#=i:97,y:3 u#=ou:52,o:42,u:6 e#=a:6,e:4 feminineA=a:98,e:2 feminineE=a:8,e:2 article=l:55,el:40,al:5
  sunLam=kept:4,assimilated:6 doubling=double:6,single:4 shortVowels=kept:85,dropped:15
  and=w:80,ou:12,o:8 firstYa=y:65,i:35 aw=w:70,ou:22,o:8 iy=y:70,-:30 finalCluster=-:8,e:2`;
const FRENCH = 'ش=ch:1 uː=ou:85,o:10,u:5 u=ou:5,o:5 iː=i:1 u#=ou:7,o:3 i#=i:9,y:1';

/** Each dialect's kinds of writer with their shares. The first is the mainstream, which moderators are shown. */
const STYLES: Record<Dialect, [share: number, habits: string][]> = {
  msa: [
    [
      1,
      'ق=q:65,k:15,9:12,2:8 ذ=dh:4,th:4,z:2 ض=d:8,dh:2 ظ=z:4,dh:4,th:2 i=i:7,e:3 u=u:55,o:35,ou:10 iː=i:6,ee:4 article=al:75,el:22,l:3 finalCluster=-:1 doubling=double:7,single:3',
    ],
  ],
  eg: [
    [
      1,
      `ج=g:96,j:4 ق=2:62,k:22,q:14,':1,-:1 ث=s:6,th:2,t:2 ذ=z:85,d:10,th:5 ظ=z:9,d:1 ش=sh:97,ch:2,$:1 غ=gh:68,8:20,3':11,4:1 i=e:75,i:25
      u=o:85,u:12,ou:3 iː=i:36,ee:33,e:28,ei:3 i#=y:48,i:44,e:8 feminineA=a:95,ah:5 feminineE=a:95,ah:5 article=el:88,l:7,al:3,il:2 sunLam=kept:92,assimilated:8
      a=a:95,e:5 and=w:70,we:24,wa:4,wi:2 finalCluster=-:94,e:6`,
    ],
  ],
  lev: [
    [0.2, `${LEVANT} ق=2:55,q:20,k:13,g:7,8:5`],
    // Jordan and Palestine
    [0.35, `${LEVANT} ${GULF_DIGITS} ق=8:30,2:25,q:20,g:15,k:10 ش=sh:97,ch:2,$:1 ${JORDAN}`],
    [0.25, `${LEVANT} ق=q:30,2:30,k:20,g:15,8:5 ش=sh:1 ط=t:8,6:2 ${JORDAN}`],
    // Lebanon, where a long a is often an e
    [
      0.2,
      `${LEVANT} ${FRENCH} ش=ch:55,sh:45 ق=2:85,k:10,q:5 غ=gh:7,8:3 ث=s:5,t:5 ذ=z:7,d:3 ظ=z:1 aː=a:55,e:45 i=e:75,i:25 i#=e:55,i:40,y:5
      feminineE=e:80,eh:15,i:5 eː=e:5,ay:4,ei:1 article=l:50,el:45,il:5`,
    ],
  ],
  gulf: [
    [
      0.45,
      'ق=g:50,q:30,8:14,k:6 ذ=th:8,dh:1,z:1 ث=th:1 ظ=th:5,dh:3,z:2 ض=d:4,th:3,dh:3 ط=t:7,6:3 ص=s:75,9:25 ج=j:96,y:4 article=al:5,el:3,il:2',
    ],
    [
      0.55,
      `${GULF_DIGITS} ط=6:85,t:15 ص=9:8,s:2 ق=g:40,8:35,q:25 ذ=th:80,4:12,z:8 ث=th:1 ج=j:96,y:4 ش=sh:94,ch:2,$:4 feminineA=a:6,ah:4
      article=al:4,el:4,il:2`,
    ],
  ],
  tn: [
    [
      1,
      `${MAGHREB} ث=th:9,t:1 ذ=dh:6,th:4 ض=dh:7,th:2,d:1 ظ=dh:7,th:3 خ=kh:5,5:5 ح=7:75,h:25 ڤ=g:7,v:3 aː=a:66,e:28,é:6 article=el:7,l:3 ق=9:65,k:22,q:11,g:2`,
    ],
  ],
  dz: [
    [0.5, `${MAGHREB} ح=h:55,7:45 ق=9:50,k:30,q:13,g:7 خ=kh:9,5:1 ج=j:7,dj:3`],
    [
      0.5,
      `${MAGHREB} ${FRENCH} ح=h:9,7:1 ق=k:55,q:15,9:20,g:10 خ=kh:1 غ=gh:85,r:15 ج=dj:5,j:5 ع=3:6,a:3,':1 و=w:7,ou:3 س=s:8,ss:2 ي=y:8,i:2`,
    ],
  ],
  ma: [
    [
      1,
      `${MAGHREB} خ=kh:88,5:12 ق=9:75,q:20,k:5 ش=ch:85,sh:10,x:5 article=l:9,el:1 ه=h:88,8:12 shortVowels=kept:75,dropped:25`,
    ],
  ],
};

export interface Choice {
  spelling: string;
  probability: number;
}

export interface WritingStyle {
  share: number;
  /** Each habit's choices, likeliest first. */
  habits: ReadonlyMap<string, readonly Choice[]>;
}

function readHabit(entry: string): [string, Choice[]] {
  const [habit, list] = entry.split('=');
  const weighted = list.split(',').map((choice) => choice.split(':'));
  const total = weighted.reduce((sum, [, weight]) => sum + Number(weight), 0);
  const choices = weighted.map(([spelling, weight]) => ({
    spelling: spelling === '-' ? '' : spelling,
    probability: Number(weight) / total,
  }));
  return [habit, choices.sort((a, b) => b.probability - a.probability)];
}

const styles = new Map<Dialect, WritingStyle[]>();

export function writingStyles(dialect: Dialect): readonly WritingStyle[] {
  const read =
    styles.get(dialect) ??
    STYLES[dialect].map(([share, own]) => ({ share, habits: new Map(`${COMMON} ${own}`.split(/\s+/).map(readHabit)) }));
  styles.set(dialect, read);
  return read;
}
