"""Short lists as spreadsheets save them, of which the library's own first choice reads some wrongly."""

from types import SimpleNamespace

import pytest

from planform.support import decoding
from planform.support.decoding import decoded


def catalogue(*models):
    return "model;price;pixels;fov\r\n" + "".join(f"{model};100;1920;90\r\n" for model in models)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("model", ["Dome", "Вход", "ÄÖÜ", "Żółta", "入口", "½ ± 90°"])
def test_unicode_is_never_taken_for_a_code_page(model, encoding):
    assert decoded(catalogue(model).encode(encoding)).text == catalogue(model)


@pytest.mark.parametrize(
    ("page", "models"),
    [
        ("cp1250", ["Kopułkowa żółta"]),
        ("cp1252", ["Baño", "Cámara 1", "Almacén"]),
        ("cp1252", ["Cámara nº 1", "Cámara nº 2"]),
        ("cp1252", ["Caisse arrière", "Près du quai", "Fenêtre"]),
        ("cp1252", ["Køkken", "Værksted"]),
        ("cp1252", ["Entrée", "Dôme extérieur"]),
    ],
)
def test_a_code_page_is_guessed(page, models):
    assert decoded(catalogue(*models).encode(page)).text == catalogue(*models)


@pytest.mark.parametrize(("page", "model"), [(1250, "Dvůr"), (1251, "Вход"), (932, "倉庫"), (874, "ทางเข้า")])
def test_windows_has_its_own_code_page(page, model, monkeypatch):
    windll = SimpleNamespace(kernel32=SimpleNamespace(GetACP=lambda: page))
    monkeypatch.setattr(decoding, "ctypes", SimpleNamespace(windll=windll))
    monkeypatch.setattr(decoding, "sys", SimpleNamespace(platform="win32"))
    for encoding in (f"cp{page}", "utf-8"):
        assert decoded(catalogue(model).encode(encoding)).text == catalogue(model)


@pytest.mark.parametrize("text", ["90°", "±0.00", "€", "Ø100"])
@pytest.mark.parametrize("encoding", ["cp1252", "utf-8"])
def test_a_single_word_of_a_file_that_states_its_page(text, encoding):
    assert decoded(text.encode(encoding), "cp1252").text == text
