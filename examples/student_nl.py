"""Een oplossing met één fout. Vind jij ze?"""


def lees_maten():
    zijden = []
    for woord in input().split():
        zijden.append(int(woord))
    zijden.sort()
    return zijden


def lees_tijd():
    uur, minuut = input().split()
    return int(uur) * 60 + int(minuut)


def past(tas, locker):
    for zijde in range(3):
        if tas[zijde] > locker[zijde]:
            return False
    return True


gevallen = int(input())
for geval in range(gevallen):
    aantal_lockers = int(input())
    aantal_reizigers = int(input())

    lockers = []
    for i in range(aantal_lockers):
        lockers.append(lees_maten())

    reizigers = []
    for i in range(aantal_reizigers):
        aantal_tassen = int(input())
        aankomst = lees_tijd()
        deadline = lees_tijd()
        tassen = []
        for j in range(aantal_tassen):
            tassen.append(lees_maten())
        reizigers.append([aankomst, deadline, tassen])
    reizigers.sort()

    bezet = [False] * aantal_lockers
    nu = 0
    antwoorden = []
    for aankomst, deadline, tassen in reizigers:
        if nu < aankomst:
            nu = aankomst
        for i in range(aantal_lockers):
            if len(tassen) == 0:
                break
            if bezet[i]:
                continue
            nu += 1
            for tas in tassen:
                nu += 2
                if past(tas, lockers[i]):
                    nu += 1
                    bezet[i] = True
                    tassen.remove(tas)
                    break
        if nu + 10 * len(tassen) <= deadline:
            antwoorden.append("JA")
        else:
            antwoorden.append("NEEN")
    print(" ".join(antwoorden))
