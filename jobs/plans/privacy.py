"""Which names are those of toilets, showers and changing rooms, in the languages that the import knows."""

from __future__ import annotations

import re
from functools import lru_cache

from .words import any_of, plain

# These make a room private wherever they stand in its name.
_PRIVATE = """
    *wc wcs w_c *toilet *toilets toiletroom* restroom* rest_room* washroom* wash_room* bathroom* bath_room* lavatory
    lavatories latrine* urinal urinals water_closet* powder_room* ensuite en_suite shower showers showerroom*
    wet_room* wetroom* changing_room* changingroom* changing_area* changing_cubicle* changing_village changing_place*
    change_room* changeroom* locker_room* lockerroom* fitting_room* fittingroom* dressing_room* trial_room*
    baby_chang* lactation sauna toil tlt rr
    *toilette *toiletten toilettenraum* toilettenanlage* toilettenvorraum wcraum wcanlage* klo *pissoir* *dusche
    *duschen duschraum* duschbad *badezimmer gastebad gaestebad elternbad kinderbad wannenbad *waschraum* *umkleide*
    *sanitarraum* *sanitaerraum* nasszelle* anprobe* wickelraum
    toilettes sanitaires *douche *douches salle_de_bain* salles_de_bain* salle_d_eau sdb vestiaire* essayage
    bano banos aseo aseos servicios_higienicos ss_hh sshh retrete* inodoro* lavabo lavabos ducha duchas vestuario*
    vestidor* probador* bagno bagni servizi_igienici servizio_igienico antibagno doccia docce spogliatoi* camerin*
    banheiro* banho sanitario* sanitaria sanitarias chuveiro* duche duches vestiario* balneario* provador*
    toiletruimte* *badkamer* doucheruimte* *kleedkamer* *kleedruimte* kleedhok* paskamer* pashok*
    toaleta toalety toalet toaleti toalete lazienk* ubikacj* prysznic* natrysk* umywalni* szatni* przebieralni*
    przymierzalni* zachod zachody koupeln* kupeln* sprcha sprchy umyvarn* satna satny zkusebni_kabin*
    zahod zahodi kupaonic* kupatil* tusevi svlacionic* sanitarni_cvor*
    *vece *mosdo *mosdok *furdoszoba *zuhanyzo* *oltozo *oltozok probafulke* illemhely* toalettek
    *toalett *toaletter badrum* dusch duschar duschrum* *omkladning* provrum* *toiletter badevaerelse* baderom*
    brusebad dusj dusjer *omklaedning* proverum* proverom*
    *vessa *vessat kaymala* kylpyhuone* kph suihku suihkut suihkuhuone* suihkutila* pesuhuone* *pukuhuone* sovituskop*
    baie_matrimoniala grup_sanitar grupuri_sanitare dusuri vestiar vestiare cabina_de_proba cabine_de_proba
    tuvalet tuvaleti tuvaletler* banyo banyosu duslar soyunma deneme_kabin*
    kamar_mandi kamar_kecil kamar_ganti ruang_ganti kamar_pas ve_sinh phong_tam nha_tam thay_do thu_do
    туалет туалеты туалети туалетная санузел санузлы \u0441_\u0443 уборная ванная душ душевая душевые
    раздевал* примерочн* санвузол санвузли вбиральн* ванна душова душові роздягальн* примірочн*
    τουαλετα τουαλετες μπανιο λουτρο ντους αποδυτηρι* δοκιμαστηρι*
    卫生间 衛生間 洗手间 洗手間 厕 廁 盥洗 浴室 淋浴 卫浴 衛浴 更衣 试衣 試衣 主卫 次卫 客卫 公卫 男卫 女卫
    トイレ 便所 化粧室 手洗 洗面 シャワー 風呂 脱衣 試着 ロッカー室 ロッカールーム バスルーム
    화장실 욕실 샤워 탈의 피팅룸 라커룸
    *حمام *حمامات *مرحاض *مراحيض دورة_مياه دورة_المياه دورات_مياه دورات_المياه تبديل_الملابس تغيير_الملابس
    *שירותים שירותי_גברים שירותי_נשים שירותי_נכים *מקלחת *מקלחות *מלתחה *מלתחות *אמבטיה חדר_רחצה *הלבשה
"""
# These have other senses too, as in "Bath Street" or "Ladies' shoes". They count beside nothing but `_QUALIFIERS`.
_PRIVATE_ALONE = """
    bath baths changing change fitting dressing locker lockers lav loo loos powder pwdr ladies gents
    gentlemen men mens women womens bad damen herren hommes femmes dames heren bain bains caballeros damas senoras
    servizi dus tus furdo baie
"""
_QUALIFIERS = """
    room rooms area master mstr main primary guest guests staff employee family public private common shared half
    full hall upper lower upstairs downstairs ground first second floor level male female boys girls kids unisex
    accessible disabled ada new existing and eltern kind kinder gast gaste personal
"""
# What these name is not what their words suggest.
_GOODS = re.compile(r"\b(?:toilet (?:paper|roll)s?|papier toilettes?)\b|トイレタリー|حمام (?:ال)?سباحة")


@lru_cache(4096)
def is_private_name(name: str | None) -> bool:
    """By whole words, so that "Showcase hall" and "Toiletries" are not."""
    words = _GOODS.sub("", plain(name or ""))
    if any_of(_PRIVATE).search(words):
        return True
    others, count = any_of(_PRIVATE_ALONE).subn("", words)
    # One or two letters are a number, a storey or a unit, as in "Bad OG" or "Bath 2a".
    return count > 0 and all(len(word) <= 2 for word in any_of(_QUALIFIERS).sub("", others).split())
