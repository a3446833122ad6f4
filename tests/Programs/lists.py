import sys


def getallen():
    return [int(x) for x in sys.stdin.readline().split()]


def past(koffer, kluis):
    a = sorted(koffer)
    b = sorted(kluis)
    return a[0] <= b[0] and a[1] <= b[1] and a[2] <= b[2]


def zoek_koffer(koffers, kluis):
    for i in range(len(koffers)):
        if past(koffers[i], kluis):
            return i
    return -1


def lees_reizigers(aantal):
    reizigers = []
    for _ in range(aantal):
        t = getallen()[0]
        u1, m1 = getallen()
        u2, m2 = getallen()
        koffers = [getallen() for _ in range(t)]
        reizigers.append([u1 * 60 + m1, u2 * 60 + m2, koffers])
    return reizigers


def los_op(kluizen, reizigers):
    bezet = [False] * len(kluizen)
    antwoorden = []
    tijd = 0
    reizigers.sort(key=lambda r: r[0])
    for aankomst, vertrek, koffers in reizigers:
        tijd = max(tijd, aankomst)
        k = 0
        while k < len(kluizen) and len(koffers) > 0:
            tijd += 1
            if not bezet[k]:
                plaats = zoek_koffer(koffers, kluizen[k])
                if plaats >= 0:
                    tijd += 2 * (plaats + 1) + 1
                    koffers.pop(plaats)
                    bezet[k] = True
                else:
                    tijd += 2 * len(koffers)
            k += 1
        if tijd + 10 * len(koffers) <= vertrek:
            antwoorden.append("JA")
        else:
            antwoorden.append("NEEN")
    return antwoorden


n = getallen()[0]
for geval in range(n):
    aantal_kluizen = getallen()[0]
    aantal_reizigers = getallen()[0]
    kluizen = [getallen() for _ in range(aantal_kluizen)]
    reizigers = lees_reizigers(aantal_reizigers)
    print(" ".join(los_op(kluizen, reizigers)))
