/** The language names of GEDCOM 5.5.1, spelled as there, with their BCP 47 tags. */
const LANGUAGES =
  `Afrikaans=af Albanian=sq Amharic=am Anglo-Saxon=ang Arabic=ar Armenian=hy Assamese=as
  Belorusian=be Bengali=bn Braj=bra Bulgarian=bg Burmese=my Cantonese=yue Catalan=ca Catalan_Spn=ca-ES
  Church-Slavic=cu Czech=cs Danish=da Dogri=dgr Dutch=nl English=en Esperanto=eo Estonian=et Faroese=fo
  Finnish=fi French=fr Georgian=ka German=de Greek=el Gujarati=gu Hawaiian=haw Hebrew=he Hindi=hi
  Hungarian=hu Icelandic=is Indonesian=id Italian=it Japanese=ja Kannada=kn Khmer=km Konkani=kok
  Korean=ko Lahnda=lah Lao=lo Latvian=lv Lithuanian=lt Macedonian=mk Maithili=mai Malayalam=ml
  Mandrin=cmn Manipuri=mni Marathi=mr Mewari=mtr Navaho=nv Nepali=ne Norwegian=no Oriya=or Pahari=him
  Pali=pi Panjabi=pa Persian=fa Polish=pl Portuguese=pt Prakrit=pra Pusto=ps Rajasthani=raj Romanian=ro
  Russian=ru Sanskrit=sa Serb=sr Serbo_Croa=sh Slovak=sk Slovene=sl Spanish=es Swedish=sv Tagalog=tl
  Tamil=ta Telugu=te Thai=th Tibetan=bo Turkish=tr Ukrainian=uk Urdu=ur Vietnamese=vi Wendic=wen
  Yiddish=yi`
    .split(/\s+/)
    .map((entry) => entry.split('=') as [name: string, tag: string]);

const TAGS = new Map(LANGUAGES.map(([name, tag]) => [name.toLowerCase(), tag]));
const NAMES = new Map(LANGUAGES.map(([name, tag]) => [tag.toLowerCase(), name]));

export function languageTag(name: string): string | undefined {
  return TAGS.get(name.toLowerCase());
}

export function languageName(tag: string): string | undefined {
  return NAMES.get(tag.toLowerCase());
}

/** The phonetic and romanised variants that GEDCOM 5.5.1 names. GEDCOM 7 has translations instead. */
export const SCRIPT_VARIANTS = [
  { tag: 'FONE', type: 'hangul', language: 'ko-Hang' },
  { tag: 'FONE', type: 'kana', language: 'ja-Hrkt' },
  { tag: 'ROMN', type: 'pinyin', language: 'und-Latn-pinyin' },
  { tag: 'ROMN', type: 'romaji', language: 'ja-Latn' },
  { tag: 'ROMN', type: 'wadegiles', language: 'zh-Latn-wadegile' },
] as const;
