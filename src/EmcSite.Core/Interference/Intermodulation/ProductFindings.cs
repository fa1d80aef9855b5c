using EmcSite.Quantities;

namespace EmcSite.Interference.Intermodulation;

/// <summary>Searches one receive channel for the products of its receiver, of transmitters and of lines.</summary>
internal sealed class ProductFindings
{
    private const int Samples = 512;

    /// <summary>A wide product's share in the band takes this much of the time of a product that is listed.</summary>
    private const double ShareEffort = 0.4;

    /// <summary>
    /// All that is passed over adds up to under 1 % of the threshold or the noise, whichever is lower: this share for
    /// the two products of each hit that a weak carrier is in, and as much for the weak products of transmitters.
    /// </summary>
    private const double SpareShare = 0.005;
    private const double FewestSharers = 100;

    private readonly InterferenceStudy _study;
    private readonly VictimProducts _products;
    private readonly bool[] _skipped;
    private readonly bool _inReceiver;
    private readonly bool _listsAll;

    private ProductFindings(InterferenceStudy study, VictimProducts products, bool[] skipped)
    {
        _study = study;
        _products = products;
        _skipped = skipped;
        _inReceiver = study.Options.Wants(Mechanism.ReceiverIntermodulation);
        _listsAll = study.Options.All;
    }

    public double KeptShare => (double)_skipped.Count(skipped => !skipped) / _skipped.Length;

    /// <summary>Works out the level of each carrier at the victim, and leaves out those that cannot matter.</summary>
    /// <param name="paths">To the victim, by system.</param>
    public static ProductFindings Prepare(InterferenceStudy study, Channel victim, SignalPath[] paths)
    {
        var spectrum = study.Spectrum;
        var surroundings = study.Surroundings;
        var products = new VictimProducts(spectrum, victim, study.Options.InterferenceToNoiseDb, surroundings.Gap)
        {
            Receiver = ReceiverLevels.Of(spectrum, victim, paths, surroundings),
            Transmitters = study.Amplifiers is { } amplifiers
                ? TransmitterLevels.Of(spectrum, victim, paths, amplifiers, surroundings)
                : null,
            Passive = study.Lines is { } lines ? PassiveLevels.Of(lines, victim, paths, surroundings) : null,
        };
        var findings = new ProductFindings(study, products, spectrum.Silent(victim.Owner));
        if (!study.Options.All)
            findings.SkipWeakCarriers();
        return findings;
    }

    /// <summary>From a fixed sample: the share of products that cannot be summed quickly, at ten times the cost.</summary>
    public double SlowShare()
    {
        var busiest = _study.Plan.Patterns.OrderByDescending(plan => plan.Hits).First();
        var mix = busiest.Arrangement;
        var sample = new ProductSample(_skipped.Length, busiest.Coefficients.Length);
        double slow = 0;
        for (int i = 0; i < Samples; i++)
        {
            int[] carriers = sample.Next();
            double levelDbm = _products.Receiver!.LevelDbm(mix, carriers);
            var rows = carriers.Select(carrier => _study.Spectrum.Carriers[carrier].Owner);
            bool isTripleBeat = mix.Pattern.Order == 3 && rows.Distinct().Count() == 3;

            // Carriers of one row meet in its amplifier at full strength, however weak they are at the receiver.
            bool mayBeLoud = levelDbm >= _products.ThresholdDbm || rows.Distinct().Count() == 1;
            bool isSlowInAmplifiers =
                _study.Options.Wants(Mechanism.TransmitterIntermodulation) && !isTripleBeat && mayBeLoud;
            if (double.IsNaN(levelDbm) || isSlowInAmplifiers || _study.Spectrum.TurnOf(mix, carriers) is not null)
                slow++;
            else if (_products.Share(mix, carriers) < 1)
                slow += ShareEffort;
        }

        return slow / Samples;
    }

    public List<InterferenceFinding> Find(Tally tally)
    {
        var lists = new ProductLists(_products, tally, _listsAll);
        if (_inReceiver || _products.Transmitters is not null)
            FindActive(lists);
        if (_products.Passive is not null)
            FindPassive(lists);
        return lists.Describe();
    }

    private void FindActive(ProductLists lists)
    {
        var plans = _study.Plan.Patterns;
        var scan = new ProductScan(_study.Spectrum.Carriers, _products.Victim, _skipped, _study.Work.Cancellation);
        double floorDbm = FloorDbm(plans.Sum(scan.MostHits));
        var sums = _listsAll ? null : ProductSums.Of(_products, lists, _inReceiver, floorDbm);
        var sink = new ActiveSink(_products, lists, _inReceiver, floorDbm, sums);
        scan.Run(plans, ref sink);
        sums?.Finish();
    }

    /// <summary>A carrier that is weak at the receiver is strong in its line, so none is left out here.</summary>
    private void FindPassive(ProductLists lists)
    {
        var spectrum = _study.Spectrum;
        var victim = _products.Victim;
        var scan = SubsetScan.Of(spectrum, victim, _study.Work.Cancellation);
        var sink = new PassiveSink(_products, lists);
        foreach (int[] line in _study.Lines!.Carriers)
            scan.Run(_study.Plan.Patterns, line, ref sink);
    }

    private void SkipWeakCarriers()
    {
        // Each hit has a product in the receiver and one in a transmitter.
        double floorDbm = FloorDbm(2 * _study.Plan.Products);
        var receiver = _inReceiver ? _products.Receiver : null;
        WeakCarriers.Skip(_skipped, _study.Plan.Patterns, floorDbm, receiver, _products.Transmitters);
    }

    /// <summary>The level up to which so many products can all be passed over.</summary>
    private double FloorDbm(double products)
    {
        if (_listsAll)
            return double.NegativeInfinity;
        double referenceDbm = Math.Min(_products.ThresholdDbm, _products.Victim.Owner.NoiseDbm.Value);
        double spareDbm = referenceDbm + ToDb(SpareShare);
        return spareDbm - ToDb(Math.Max(FewestSharers, products));
    }

    /// <summary>Takes the products that form in the receiver and in transmitters.</summary>
    /// <param name="sums">Null when every product is listed.</param>
    private readonly struct ActiveSink(
        VictimProducts products,
        ProductLists lists,
        bool inReceiver,
        double floorDbm,
        ProductSums? sums
    ) : IHitSink
    {
        public void Begin(PatternPlan plan) => sums?.Begin(plan);

        public int Skim(PatternPlan plan, int[] carriers, in TableRun run, int from) =>
            sums?.Skim(plan, carriers, run, from) ?? from;

        public void Add(PatternPlan plan, int[] carriers, Band product)
        {
            var mix = plan.Arrangement;
            double shareDb = products.ShareDb(mix, carriers);
            if (inReceiver && sums?.HasReceiver != true)
                Add(
                    Mechanism.ReceiverIntermodulation,
                    mix,
                    carriers,
                    products.Receiver!.LevelDbm(mix, carriers) + shareDb
                );
            if (products.Transmitters is not { } transmitters)
                return;
            double transmitterDbm = transmitters.LevelDbm(mix, carriers, product, null, floorDbm);
            if (transmitterDbm <= floorDbm)
                return;
            Add(Mechanism.TransmitterIntermodulation, mix, carriers, transmitterDbm + shareDb);
        }

        private void Add(Mechanism mechanism, Arrangement mix, int[] carriers, double levelDbm)
        {
            lists.Add(mechanism, mix, carriers, levelDbm);
            sums?.Refresh();
        }
    }

    private readonly struct PassiveSink(VictimProducts products, ProductLists lists) : IHitSink
    {
        public void Begin(PatternPlan plan) { }

        public int Skim(PatternPlan plan, int[] carriers, in TableRun run, int from) => from;

        public void Add(PatternPlan plan, int[] carriers, Band product)
        {
            var mix = plan.Arrangement;
            double levelDbm = products.Passive!.LevelDbm(mix, carriers);
            if (!double.IsNegativeInfinity(levelDbm))
                lists.Add(Mechanism.PassiveIntermodulation, mix, carriers, levelDbm + products.ShareDb(mix, carriers));
        }
    }
}
