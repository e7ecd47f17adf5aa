# Two words that differ by one of these differ by a morpheme, so neither is a misspelling of the
# other (model-labelled).
en: [s, es, ed, en, ing, er, est, ly, y, ty, ity, ness, ful, al, ment, ion, ive, nce, nt]
de: [e, em, en, er, es, n, s, t, st, et, te, end, ung, ig, lich, isch, in, heit, keit]
