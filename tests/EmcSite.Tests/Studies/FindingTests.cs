using EmcSite.Studies;
using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite.Tests.Studies;

// All names and numbers are invented.
public class FindingTests
{
    private static readonly RadioSystem Mast = new() { Name = "Mast" };
    private static readonly RadioSystem Radar = new() { Name = "Radar" };

    private static readonly Finding Gap = new RowRejected("Row 3 has no frequency.");
    private static readonly Finding Conflict = new CoverageLost(Radar, [], 300, 40, 2.5);
    private static readonly Finding Restriction = new Fenced(new Fence(Mast, 12, 0, FenceCause.LevelGround));
    private static readonly Finding Caution = new ImageNotChecked(Radar);
    private static readonly Finding AlreadyThere = new GroundZones(80, 5, Weight.AlreadyThere);

    [Fact]
    public void Nothing_found_is_compatible() => Assert.Equal(Verdict.Compatible, Judgement.Of([]));

    [Fact]
    public void Cautions_and_what_was_there_do_not_count() =>
        Assert.Equal(Verdict.Compatible, Judgement.Of([Caution, AlreadyThere]));

    [Fact]
    public void A_fence_restricts() =>
        Assert.Equal(Verdict.CompatibleWithRestrictions, Judgement.Of([Caution, Restriction, AlreadyThere]));

    [Fact]
    public void A_conflict_outweighs_any_number_of_restrictions() =>
        Assert.Equal(Verdict.Incompatible, Judgement.Of([Restriction, Restriction, Conflict, Restriction]));

    [Fact]
    public void A_gap_outweighs_everything_wherever_it_stands()
    {
        Assert.Equal(Verdict.Incomplete, Judgement.Of([Gap]));
        Assert.Equal(Verdict.Incomplete, Judgement.Of([Gap, Conflict, Restriction]));
        Assert.Equal(Verdict.Incomplete, Judgement.Of([AlreadyThere, Conflict, Gap]));
    }

    [Fact]
    public void The_same_zones_count_only_if_they_are_new()
    {
        Assert.Equal(Verdict.CompatibleWithRestrictions, Judgement.Of([new GroundZones(80, 5, Weight.Restriction)]));
        Assert.Equal(Verdict.Compatible, Judgement.Of([new GroundZones(80, 5, Weight.AlreadyThere)]));
    }

    [Fact]
    public void Every_type_of_finding_has_its_wording()
    {
        var types = typeof(Finding).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Finding)));
        Assert.Equal(
            types.Where(type => !type.IsAbstract).Select(type => type.Name).Order(),
            Sentences.Topics.Keys.Select(type => type.Name).Order()
        );
    }

    [Fact]
    public void Reasons_go_from_the_heaviest_to_the_lightest()
    {
        var told = Sentences.Of([AlreadyThere, Caution, Restriction, Conflict, Gap, Gap]);
        Assert.Equal(["Row 3 has", "Together,", "Restricti", "Not check"], told.Reasons.Select(reason => reason[..9]));
        Assert.Equal(["Row 3 has no frequency."], told.Gaps);
        Assert.Equal(["Zones cover 80 m² of the ground, of which 5 m² are red."], told.AlreadyThere);
    }

    [Fact]
    public void A_name_cannot_pass_a_gap_off_as_a_restriction()
    {
        var told = Sentences.Of([Conflict, new RowRejected("Restriction: east has no frequency.")]);
        Assert.Equal("Restriction: east has no frequency.", told.Reasons[0]);
        Assert.Equal([told.Reasons[0]], told.Gaps);
    }

    [Theory]
    [InlineData(7, "Antenna 7")]
    [InlineData(9, "3 more antennas.")]
    public void A_long_list_is_cut_and_the_rest_keeps_its_weight(int count, string last)
    {
        var antennas = Enumerable.Range(1, count).Select(i => new RadioSystem { Name = $"Antenna {i}" });
        var topic = Topic.Few<InRedZone>(finding => finding.Antenna, "antennas");
        var told = topic.Tell(antennas.Select(antenna => new InRedZone(antenna, antenna.Name, 2))).ToList();
        Assert.Equal(7, told.Count);
        Assert.Equal(new Sentence(Weight.Restriction, last), told[6]);
    }
}
