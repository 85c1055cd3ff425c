/*
 * The words for AM and PM in the locales of Unicode CLDR 48 and a few of earlier releases, with # where
 * the time stands. They are listed since asking `Intl` for them all takes half a second, and
 * engines differ in which they know. Left out are those that mean something else beside a time:
 * m, f, UT, Ma, Mo, and the Inari Sami ip.
 */

export const BEFORE_NOON = `
#vm.|#AN|#ጥዋት|#ص|পূৰ্বাহ্ন#|#སྔ་དྲོ་|#dop.|к. у.#|#སྔ་ཆ་|ŋdi#|#π.μ.|#atm|#ق.ظ.
#subaka|#ap.|#r.n.|#SF|de.#|#N'ụtụtụ|ꎸꄑ#|#f.h.|午前#|#פֿאַרמיטאָג|#Isuk|#Kiroko|#BN
#тң|#moies|#ntɔ́ngɔ́|#ກ່ອນທ່ຽງ|#priešpiet|#Dinda|#priekšp.|#претпл.|#ү.ө.|#PG|နံနက်#
#पूर्वाह्न|#f.m.|#WD|#Z.MU.|#صبح|#i.b.|#ND|පෙ.ව.#|#GH|#p.d.|#fm|#ቅ.ቀ.|#go.öň|#HH|ÖÖ#
#چ.ب|#дп|#TO|#SA|#Sub|#Àárọ̀|上午#|#a.g|#icheheavo|#I bikɛ̂glà|#uluchelo|#pamilau|#1ka
फुं#|#ᏌᎾᎴ|#ب.ن|#ܩܛ|#prije podne|#ᐊᒼ|#Luma lwa K|#सवेर|#Subbaahi|#idiɓa|#KI|#kíkíríg
#vorm.|#mbaꞌmbaꞌ|#utuko|#n tufat|#Ĩyakwakya|#Muhi|#Adduha|#krn|#makeo|#sárúwá|#v.M.
#TOO|#OD|#भोर|#Ɛnkakɛnyá|#RŨ|#wichishu|#নুমাং|#comme|#ǁgoagas|#maná|#mba'ámba'|#ߛ
#RW|#FM|#kang'ama|#ЭИ|#Tesiran|#Lwamilawu|#ⵜⵉⴼⴰⵡⵜ|#တၸ.|#do połedniŏ|#Taparachu
#Zdat azal|#भ्यागा|#Munkyo|#kiɛmɛ́ɛm|上晝#|凌晨#|清晨#|#ТО|#АМ|#пре подне|上昼#|#𞤀𞤎
AM#|오전#|#da manhã|#ก่อนเที่ยง|முற்பகல்#|#пр.об.|#לפנה״צ`;

export const AFTER_NOON = `
#nm.|#ANW|#ከሰዓት|#م|অপৰাহ্ন#|#ཕྱི་དྲོ་|#G.M.|#odp.|к. х.#|#ཕྱི་ཆ་|ɣetrɔ#|#μ.μ.|#ptm
#ب.ظ.|#kikiiɗe|#ip.|#i.n.|#YM|du.#|#N'abalị|ꁯꋒ#|#e.h.|午後#|#נאָכמיטאָג|#Wengi
#Hwaĩ-inĩ|#PN|#тк|#nomëttes|#mpókwa|#ຫຼັງທ່ຽງ|#popiet|#Dilolo|#pēcp.|#попл.|#ү.х.
#PTG|ညနေ#|#अपराह्न|#e.m.|#WB|#Z.MW.|#شام|#e.b.|#LK|ප.ව.#|#pop.|#GD|#m.d.|#em|#ድ.ቀ.
#go.soň|#EA|ÖS#|#چ.ك|#пп|#TK|#CH|#Ngo|#Ọ̀sán|下午#|#a.k|#ichamthi|#I ɓugajɔp|#akasuba
#pamunyi|#2ja|बेलासे#|#ᏒᎯᏱᎢ|#د.ن|#ܒܛ|#po podne|#ᐲᒼ|#luma lwa p|#स'ञ|#Zaarikay b
#wótp.|#ebyámu|#ngəgógəle|#nam.|#ŋka mbɔ́t nji|#kyiukonyi|#n tmeddit|#Ĩyawĩoo|#Chilo
#Aluula|#koosk|#nyiaghuo|#cɛɛ́nko|#n.M.|#MUU|#OT|#सांझ|#Ɛndámâ|#ŨG|#mchochil'l
#lilli|#ǃuias|#kugú|#ncwònzém|#ߥ|#TŊ|#FI|#kingoto|#ЭК|#Teipa|#Pashamihe|#ⵜⴰⴷⴳⴳⵯⴰⵜ
#တလ.|#ep.|#po połedniu|#Ebongi|#Ḍeffir aza|#दपेहरा/संजा|#Eigulo|#kisɛ́ndɛ|下晝#|中午#
晚上#|#ТК|#ПМ|#поподне|下昼#|#𞤇𞤎
PM#|오후#|#da tarde|#หลังเที่ยง|பிற்பகல்#|#сл.об.|#אחה״צ`;
