int aantalGevallen = int.Parse(Console.ReadLine()!);
for (int geval = 0; geval < aantalGevallen; geval++)
{
    int aantalKluizen = int.Parse(Console.ReadLine()!);
    int aantalReizigers = int.Parse(Console.ReadLine()!);

    List<int[]> kluizen = new List<int[]>();
    for (int i = 0; i < aantalKluizen; i++)
    {
        int[] kluis = LeesGetallen();
        Array.Sort(kluis);
        kluizen.Add(kluis);
    }

    List<int> aankomsten = new List<int>();
    List<int> vertrekken = new List<int>();
    List<List<int[]>> bagage = new List<List<int[]>>();
    for (int i = 0; i < aantalReizigers; i++)
    {
        int aantalKoffers = int.Parse(Console.ReadLine()!);
        int[] aankomst = LeesGetallen();
        int[] vertrek = LeesGetallen();
        aankomsten.Add(aankomst[0] * 60 + aankomst[1]);
        vertrekken.Add(vertrek[0] * 60 + vertrek[1]);
        List<int[]> koffers = new List<int[]>();
        for (int j = 0; j < aantalKoffers; j++)
        {
            int[] koffer = LeesGetallen();
            Array.Sort(koffer);
            koffers.Add(koffer);
        }
        bagage.Add(koffers);
    }

    bool[] bezet = new bool[aantalKluizen];
    List<string> antwoorden = new List<string>();
    int tijd = 0;
    while (aankomsten.Count > 0)
    {
        // zoek wie het eerst is aangekomen
        int eerste = 0;
        for (int i = 1; i < aankomsten.Count; i++)
        {
            if (aankomsten[i] < aankomsten[eerste])
            {
                eerste = i;
            }
        }
        if (tijd < aankomsten[eerste])
        {
            tijd = aankomsten[eerste];
        }

        List<int[]> inHand = bagage[eerste];
        for (int k = 0; k < aantalKluizen && inHand.Count > 0; k++)
        {
            tijd += 1;
            if (!bezet[k])
            {
                for (int j = 0; j < inHand.Count; j++)
                {
                    tijd += 2;
                    if (Past(inHand[j], kluizen[k]))
                    {
                        tijd += 1;
                        bezet[k] = true;
                        inHand.RemoveAt(j);
                        break;
                    }
                }
            }
        }

        int straf = inHand.Count * 10;
        if (tijd + straf <= vertrekken[eerste])
        {
            antwoorden.Add("JA");
        }
        else
        {
            antwoorden.Add("NEEN");
        }
        aankomsten.RemoveAt(eerste);
        vertrekken.RemoveAt(eerste);
        bagage.RemoveAt(eerste);
    }
    Console.WriteLine(string.Join(" ", antwoorden));
}

int[] LeesGetallen()
{
    string[] delen = Console.ReadLine()!.Split(' ');
    int[] getallen = new int[delen.Length];
    for (int i = 0; i < delen.Length; i++)
    {
        getallen[i] = int.Parse(delen[i]);
    }
    return getallen;
}

bool Past(int[] koffer, int[] kluis)
{
    return koffer[0] <= kluis[0] && koffer[1] <= kluis[1] && koffer[2] <= kluis[2];
}
