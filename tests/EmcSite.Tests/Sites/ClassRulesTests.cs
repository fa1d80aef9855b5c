using EmcSite.Sites;
using EmcSite.Tests.Tables;

namespace EmcSite.Tests.Sites;

public class ClassRulesTests
{
    private const string Repeater = "EquipmentClass=Repeater TxFrequencyMHz=460 RxFrequencyMHz=465 PowerW=100";
    private const string Cell = "EquipmentClass=CellularFdd TxFrequencyMHz=1815 RxFrequencyMHz=1720 PowerW=100";
    private const string Radar = "EquipmentClass=PrimaryRadar TxFrequencyMHz=2800 RxFrequencyMHz=2800 PowerW=25000";

    /// <summary>A row as stated, from cells written as Column=value.</summary>
    internal static RadioSystem Row(string cells, string name = "A")
    {
        var pairs = cells.Split(' ').Select(cell => cell.Split('=')).ToList();
        string Line(int part) => string.Join(",", pairs.Select(pair => pair[part]));
        return Inventory.Read($"Name,{Line(0)}\n{name},{Line(1)}").Whole().Single();
    }

    private static RadioSystem InEffect(string cells) => new Site([Row(cells)]).Systems[0];

    [Fact]
    public void TheRowGoesFirstAndIsItselfNeverChanged()
    {
        var stated = Row(Repeater + " BlockingDbm=-7");
        var used = new Site([stated]).Systems[0];
        Assert.Equal((-7, 25), (used.BlockingDbm, used.IsolatorDb));
        Assert.Equal((false, true), (used.IsFromClass("BlockingDbm"), used.IsFromClass("IsolatorDb")));
        Assert.Null(stated.IsolatorDb);
        Assert.Same(stated, used.Stated);
    }

    [Theory]
    [InlineData("1805-1880", 8)]
    [InlineData("1700-1900", null)]
    public void OnlyAPassbandWithinTheClasssBandKeepsItsPoles(string passband, int? poles) =>
        Assert.Equal(poles, (int?)InEffect($"{Cell} TxPassbandMHz={passband}").TxFilterPoles);

    [Fact]
    public void ARowWithNoClassStaysAsItIs()
    {
        var stated = Row("TxFrequencyMHz=460 RxFrequencyMHz=465 PowerW=100");
        Assert.Same(stated, new Site([stated]).Systems[0]);
        Assert.Equal("Repeater", ClassProposal.For(stated));
    }

    [Theory]
    [InlineData(Repeater + " NoiseFigureDb=3", "SensitivityDbm")]
    [InlineData(Repeater + " TxBandwidthKHz=25", "RxBandwidthKHz")]
    [InlineData(Repeater + " GainDbi=9 AzimuthDeg=90", "AntennaType")]
    [InlineData(Repeater + " RxPassbandMHz=464-466", "RxRejectionDb")]
    [InlineData(Repeater + " TxNotchDepthDb=80 RxNotchDepthDb=80", "DuplexIsolationDb")]
    [InlineData(Cell + " GainDbi=17 AntennaType=Yagi", "HorizontalBeamwidthDeg")]
    [InlineData(Radar + " AzimuthDeg=90", "Rotating")]
    [InlineData(Radar + " Rotating=no", "Rotating")]
    [InlineData("EquipmentClass=Repeater RxFrequencyMHz=465", "DutyCycle")]
    [InlineData("EquipmentClass=Repeater TxFrequencyMHz=224 RxFrequencyMHz=222.4", "RxNotchDepthDb")]
    public void ItSuppliesNothingThatTheRowContradicts(string cells, string column) =>
        Assert.False(InEffect(cells).IsFromClass(column));

    [Fact]
    public void AnotherRowOfItsAntennaGoesBeforeItsClass()
    {
        var described = Row(Cell + " AntennaId=P GainDbi=17 HorizontalBeamwidthDeg=90");
        var heir = new Site([described, Row(Cell + " AntennaId=P", "B")]).Systems[1];
        Assert.Equal((90, AntennaType.Panel), (heir.HorizontalBeamwidthDeg, heir.AntennaType));
    }

    [Fact]
    public void ItsFiltersFollowANewFrequency()
    {
        var moved = InEffect(Repeater).With(copy => (copy.TxFrequencyMHz, copy.IsolatorDb) = (450, 60));
        Assert.Equal(("449.1-450.9", 60), (moved.TxPassbandMHz!.Text, moved.IsolatorDb));
        Assert.Equal((null, 60), (moved.Stated.TxPassbandMHz, moved.Stated.IsolatorDb));
    }

    [Theory]
    [InlineData("", 25, 56.0)]
    [InlineData(" DuplexIsolationDb=70", 25, 45.0)]
    [InlineData(" DuplexIsolationDb=10", 10, null)]
    [InlineData(" TxRejectionDb=70", 70, 11.0)]
    [InlineData(" TxRejectionDb=90", 90, null)]
    public void ItsFilterDoesNoBetterThanTheRowStates(string cells, double rejectionDb, double? depthDb)
    {
        var system = InEffect(Cell + cells);
        Assert.Equal((rejectionDb, depthDb), (system.TxRejectionDb, system.TxNotchDepthDb));
    }

    [Fact]
    public void ItNeverRejectsTheRowsOwnBand()
    {
        var system = InEffect("EquipmentClass=CellularTdd TxFrequencyMHz=3500 RxFrequencyMHz=3500");
        Assert.False(system.TxNotchMHz!.Overlaps(system.TxPassbandMHz!));
        Assert.False(system.RxNotchMHz!.Overlaps(system.RxPassbandMHz!));
    }

    // 200 µs at the class's 1000 Hz.
    [Fact]
    public void ALongPulseRaisesItsDuty() =>
        Assert.Equal(0.2, InEffect(Radar + " PulseWidthUs=200").DutyCycle!.Value, 9);

    [Fact]
    public void AClassOfAnotherBandIsQueried() =>
        Assert.Contains("check its EquipmentClass", Row("EquipmentClass=Vor TxFrequencyMHz=460").Warnings);

    [Theory]
    [InlineData("TxFrequencyMHz=806 RxFrequencyMHz=847", "CellularFdd")]
    [InlineData("TxFrequencyMHz=3550 RxFrequencyMHz=3550", "CellularTdd")]
    [InlineData("TxFrequencyMHz=855", "Repeater")]
    [InlineData("TxFrequencyMHz=156.8 RxFrequencyMHz=156.8", "BaseStation")]
    [InlineData("TxFrequencyMHz=931.5", "Paging")]
    [InlineData("RxFrequencyMHz=121.5", "AirGround")]
    [InlineData("TxFrequencyMHz=101.1", "FmBroadcast")]
    [InlineData("TxFrequencyMHz=3-30", "HfStation")]
    [InlineData("TxFrequencyMHz=18000 RxFrequencyMHz=19010 GainDbi=38", "MicrowaveLink")]
    [InlineData("TxFrequencyMHz=2800 PowerW=20000 GainDbi=33", "PrimaryRadar")]
    [InlineData("TxFrequencyMHz=1030 RxFrequencyMHz=1090", "SecondaryRadar")]
    [InlineData("TxFrequencyMHz=5610 PowerW=200000 GainDbi=45", "WeatherRadar")]
    [InlineData("TxFrequencyMHz=109.5", "Localizer")]
    [InlineData("TxFrequencyMHz=332.6", "GlidePath")]
    [InlineData("TxFrequencyMHz=109.4", "Vor")]
    [InlineData("TxFrequencyMHz=993 RxFrequencyMHz=1056", "Dme")]
    [InlineData("TxFrequencyMHz=2437 RxFrequencyMHz=2437", null)]
    [InlineData("RxFrequencyMHz=1575.42", null)]
    [InlineData("TxFrequencyMHz=109.5 EquipmentClass=Vor", null)]
    public void BandAndRoleSuggestAClass(string cells, string? expected) =>
        Assert.Equal(expected, ClassProposal.For(Row(cells)));
}
