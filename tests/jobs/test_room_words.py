"""Which names of rooms are private, and which are those of cupboards."""

import pytest

from planform.jobs.drawings.room_uses import PrivateNames
from planform.jobs.drawings.vocabulary import names_cupboard
from planform.jobs.plans.privacy import is_private_name

PRIVATE = """
    Washroom; Rest room 2; MSTR. BATH; WC; W.C.; wc1; Staff WC (M); Locker Room; Men's lockers; Fitting rooms; Ladies
    GENTS; Shower; TOIL.; MENS RR; Changing; Damentoilette; GÄSTEWC; Herrenumkleideraum; Bad OG; Duschraum
    Salle de bains; Vestiaires; Baño 2; Aseos; Servizi igienici; Spogliatoio; Casa de banho; Herentoilet; Łazienka
    Šatna; Kupaonica; Női öltöző; Omklädningsrum; Badeværelse; Pukuhuone; Grup sanitar; Tuvalet; Kamar mandi
    Nhà vệ sinh; Санузел; Роздягальня; Τουαλέτα; 男卫生间; 女子トイレ; 更衣室; 여자화장실; دورة المياه; שירותים
"""
PUBLIC = """
    Showcase hall; Toiletries; Bath Street entrance; Exchanging; Showroom; Ladies' shoes; Menswear; Parcel lockers
    Pipe fitting shop; Toilet paper store; Restaurant; Newcastle; Bad Homburg; Toilettenartikel; Baie de brassage
    Banco; Душанбе; 会议室; トイレタリー; Room 12; 101
"""


def names(text):
    return [name.strip() for line in text.strip().splitlines() for name in line.split(";")]


def test_private_rooms_are_known_by_whole_words():
    assert [name for name in names(PRIVATE) if not is_private_name(name)] == []
    assert [name for name in [*names(PUBLIC), "", None] if is_private_name(name)] == []


@pytest.mark.parametrize(
    ("given", "private"),
    [
        ("", "Toilet"),
        ("vault, *tresor*", "Toilet; Vault; Haupttresorraum"),
        ("-", ""),
        ("-, Vault", "Vault"),
        ("*wc*", "Toilet; WCfoyer"),
        ("*showcase*", "Toilet; Showcase hall"),
        ("*toil*,*wc*,*restroom*,*bath*,*shower*,*changing*,Vault", "Toilet; Vault"),
    ],
)
def test_what_private_rooms_adds(given, private):
    rooms = names("Toilet; Vault; Haupttresorraum; WCfoyer; Showcase hall; Toiletries; Exchanging")
    assert "; ".join(name for name in rooms if name in PrivateNames.of(given)) == private


def test_cupboards_are_known_by_their_last_word():
    assert all(map(names_cupboard, names("Linen closet 2; Hall closet; W.I.C.; LIFT A; Lastenaufzug; Riser; 电梯")))
    assert not any(map(names_cupboard, names("Lift lobby; Hall d'ascenseur; Stairs to lift; Store; 电梯厅; 12")))
