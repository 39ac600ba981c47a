"""What the names of layers, blocks and rooms mean, in the usual words of the building trade. A star is any letters."""

from __future__ import annotations

import re
from enum import Enum, auto
from fnmatch import fnmatchcase
from functools import lru_cache

from ..plans.privacy import is_private_name
from ..plans.words import any_of, plain


class Role(Enum):
    WALL = auto()
    DOOR = auto()
    WINDOW = auto()
    OUTLINE = auto()  # closes the building where its walls do not
    OUTDOORS = auto()
    FURNITURE = auto()
    IGNORED = auto()
    HIDDEN = auto()
    UNKNOWN = auto()


# These overrule any other word, as in "wall dimensions".
_NEVER = """
    dim dims dimension* *text* txt anno* note notes tag tags iden label* symb* grid* axis axes demo demol* abbruch
    *bemass* *beschrift* achse* cota cotas cote cotes cotation* acot* eje ejes quote quota quotature testi wymiar*
    opis* maat* tekst* koty размер* текст* оси ось демонт* 标注 文字 轴 尺寸 寸法 치수 low parapet* knee dwarf
    stem foot footer* footing* found* fndn fundament* ciment* retaining header* lintel* beam* joist* above below
    overhead ovhd roof* ceil* clng light* lite elec* elev elevation* fence* bajo basso bas unterzug* *trager *traeger
    viga* vigas poutre* trave travi 梁 天花 吊顶 半高
"""
_WORDS = {
    Role.DOOR: """
        *door* dr drs opening* tur ture *turen* *tuer* *tur porte portes porta portas puerta* *deur* drzwi* dvere*
        dver vrata ajto* dor dorr* dorer ovi ovet usa usi kapi* pintu carpint* menuis* serrament* infiss* esquadr*
        abertura* vano vanos двер* πορτ* 门 門 ドア 建具 문 باب ابواب דלת*
    """,
    Role.WINDOW: """
        *window* win wind wndw glaz* *glass* curtain* curt cw cwmg mullion* storefront* shopfront* *fenster* glas
        *verglas* verriere* baie* 玻璃 fenetre* vitr* ventana* vidri* cristal* finestr* vetr* janela* vidro* raam
        ramen kozijn* okn* okien* prozor* ablak* fonster* vindu* ikkuna* fereastr* ferestre pencere* jendela окн*
        окон* витраж* вікн* παραθυρ* 窗 窓 幕墙 창
    """,
    Role.WALL: """
        *wall* partition* prtn column* col cols colu pillar* pier piers masonry brick* concr* *wand *wande *waende
        *wanden *mauer* stutze* stuetze* mur murs muro* muri murat* cloison* poteau* voile* pared* paret* tabiq*
        pilar* pilastr* tramezz* alvenaria* muur muren kolom* scian* slup* sten* stien* zed zdi zdivo pricky zid
        zidov* fal falak vagg* vaeg* vegg* sein* perete pereti duvar* kolon* dinding tuong стен* стін* gips*
        gypsum* trockenbau* 隔断 间隔 перегород* колонн* τοιχ* 墙 牆 壁 柱 벽 기둥 جدار جدران حوائط קיר*
    """,
    Role.OUTDOORS: """
        outdoor* outside court courts courtyard* *yard playground patio* terrace* terras* terraz* terraco balcon*
        balkon* garden* garten jardin* jardim giardin* tuin hof innenhof lichthof cour cortile veranda* porch deck
        void* luftraum vide vacio vuoto lightwell dziedziniec taras terasa udvar двор* террас* балкон* 庭院 阳台
        露台 中庭 吹抜
    """,
    Role.FURNITURE: """
        *furn* chair* table* desk* sofa* bed beds shelf shelv* counter* cabinet* case casework fixt* equip* eqpm
        appliance* sanit* plumb* sink* wc toilet* *mobel* *moebel* einricht* mobil* meubl* meubel* mueble* arred*
        movei* meble nabytek namjestaj butor* мебел* сантех* оборуд* 家具 洁具 가구
    """,
    Role.IGNORED: """
        defpoints viewport* vport title* ttlb border* frame* sheet* legend* logo north hatch* patt* stair* strs
        step steps rail* hral tree* plant* veget* landsc* topo* contour* site road* car cars vehicle* people pipe*
        duct* hvac fire tile* schraff* rahmen treppe* escal* scala scale schod* trap lestn* section* detail* projection*
        proiezion* proyecc* projec* flooring paviment* pavement* paving cartouche cajetin marco arbol* sombread*
        hachure* лестн* штамп* рамк* штрих* 楼梯 图框 填充 階段
    """,
}
_FILLS = "hatch* poche fill solid* schraff* sombread* hachure* tratteggi* штрих* 填充"
_ROOMS = """
    *room rooms office* kitchen* hall hallway corridor lobby foyer reception store storage garage living dining
    bed bath toilet* wc closet pantry laundry utility study library lab laboratory shop sales *zimmer *raum buro
    kuche flur bad lager salle chambre cuisine bureau sejour couloir salon sala oficina cocina dormitorio bano
    comedor pasillo aula ufficio cucina camera bagno soggiorno corridoio quarto cozinha banheiro *kamer keuken
    pokoj kuchnia комната кухня спальня кабинет коридор санузел 室 厅 房 厨 間 실 방
"""
_CUPBOARDS = """
    closet closets clos clo cl wic cupboard cupboards cupd cpd wardrobe linen shaft riser duct chase lift lifts
    elevator elevators elev hoistway *schrank *schacht *aufzug fahrstuhl placard penderie gaine ascenseur armario
    ropero patinillo ascensor armadio cavedio ascensore roupeiro elevador kast *meterkast szafa szacht szyb winda
    skrin sachta vytah ormar dizalo szekreny akna felvono schakt hiss sjakt heis skakt komero kuilu hissi dulap
    dolap saft asansor lemari шкаф шахта лифт шафа ліфт ντουλαπα ασανσερ ανελκυστηρας خزانة مصعد ארון מעלית
"""
# In these scripts the word that says what a room is comes last, and no space sets it apart.
_CUPBOARD_ENDINGS = (
    "衣柜 壁橱 管井 电井 风井 电梯 電梯 电梯井 押入 物入 クローゼット エレベーター 벽장 승강기 엘리베이터"
)
_AT_A_LIFT = "lobby hall landing foyer to by de d del do vestibulo palier hol холл"
_UNDER_A_ROOF = "food winter indoor squash basketball enclosed to and"
_EXTERNAL_PREFIX = re.compile(r".*(\$\d+\$|\|)")


def patterns_in(text: str) -> list[str]:
    return [each.strip() for each in text.split(",") if each.strip()]


def fits(name: str, pattern: str) -> bool:
    name, pattern = name.strip().casefold(), pattern.casefold()
    return name == pattern or fnmatchcase(name, pattern)


def own_name(layer: str) -> str:
    """Without the name of the drawing from which it was bound."""
    return _EXTERNAL_PREFIX.sub("", layer)


@lru_cache(4096)
def role_of_name(name: str) -> Role:
    words = plain(own_name(name))
    if any_of(_NEVER).search(words):
        return Role.IGNORED
    for role, known in _WORDS.items():
        if any_of(known).search(
            re.sub(r"(in|out)door|\w*(tek|uk|na|la|ra)tur\b", "", words) if role is Role.DOOR else words
        ):
            return role
    return Role.UNKNOWN


def may_name_walls(name: str) -> bool:
    """Among other words, as in "walls and doors", or by how they are drawn, as in "hatch"."""
    return bool(any_of(_WORDS[Role.WALL] + _FILLS).search(plain(own_name(name))))


@lru_cache(4096)
def names_room(text: str) -> bool:
    """A longer text is a note about a room."""
    words = plain(text)
    return len(words.split()) <= 4 and (bool(any_of(_ROOMS).search(words)) or is_private_name(text))


def names_cupboard(text: str) -> bool:
    """Or a shaft or a lift: whether its last word does, as in "Linen closet 2" but not in "Lift lobby"."""
    words = [word for word in plain(text.replace("W.I.C", "WIC")).split() if len(word) > 1 or not word.isascii()]
    if not words or any_of(_AT_A_LIFT).search(plain(text)) and not any_of("closet cupboard").search(words[-1]):
        return False
    return bool(any_of(_CUPBOARDS).fullmatch(words[-1])) or words[-1].endswith(tuple(plain(_CUPBOARD_ENDINGS).split()))


def names_outdoors(text: str) -> bool:
    """Whether its last word does, as in "Roof terrace 2" but not in "Garden room"."""
    words = re.sub(r"\b(m|sq|sf|ft)\b", "", plain(text)).split()
    if " ".join(words) in ("open to below", "open to sky"):
        return True
    if not words or len(words) > 3 or set(words) & set(_UNDER_A_ROOF.split()):
        return False
    return bool(any_of(_WORDS[Role.OUTDOORS]).fullmatch(words[-1]))
