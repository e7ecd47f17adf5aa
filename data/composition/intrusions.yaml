# Codewords for intrusions: the thesis's frc, and ISO 639 codes. A code that is an everyday English
# or German word (cat, fin, nor, ...) is left out; write such a language as x-catalan.
[frc, afr, amh, ara, aze, bos, bul, ces, chi, cmn, cym, cze, deu, dut, ell, eng, eus, fas, fra, fre,
 ger, gle, glg, gre, guj, heb, hrv, hun, hye, ind, isl, ita, jpn, kat, kaz, khm, kor, kur, lat, lav,
 mkd, msa, nep, nld, nno, nob, pol, por, pus, ron, rus, slk, slv, som, spa, sqi, srp, swa, swe, tgl,
 tha, tur, ukr, urd, uzb, vie, yor, yue, zho, zul]
