using EmcSite.Binding;
using EmcSite.Sites;
using EmcSite.Studies.Remedies;

namespace EmcSite.Commands;

// How far a recommendation may go.
public abstract partial class StudyCmdlet
{
    [Parameter, Quantity(0, 120, "dB")]
    public double MaxFilterDb { get; set; } = Defaults.Remedies.MaxFilterDb;

    [Parameter, Quantity(0, 1e5, "m")]
    public double MaxMoveM { get; set; } = Defaults.Remedies.MaxMoveM;

    [Parameter, Quantity(0, 300, "m")]
    public double MaxRiseM { get; set; } = Defaults.Remedies.MaxRiseM;

    [Parameter, Quantity(0, 100, "%")]
    public double MaxLoweringPercent { get; set; } = Defaults.Remedies.MaxLoweringPercent;

    [Parameter, Quantity(0, 60, "dB")]
    public double MaxPowerCutDb { get; set; } = Defaults.Remedies.MaxPowerCutDb;

    [Parameter, Quantity(0, 45, "deg")]
    public double MaxTiltChangeDeg { get; set; } = Defaults.Remedies.MaxTiltChangeDeg;

    [Parameter, Quantity(0, 180, "deg")]
    public double MaxTurnDeg { get; set; } = Defaults.Remedies.MaxTurnDeg;

    [Parameter, Quantity(0, 180, "deg")]
    public double MaxBlankDeg { get; set; } = Defaults.Remedies.MaxBlankDeg;

    [Parameter, Quantity(0, 20, "%")]
    public double MaxRetunePercent { get; set; } = Defaults.Remedies.MaxRetunePercent;

    private RemedyBounds ReadBounds() =>
        new()
        {
            FilterDb = MaxFilterDb,
            MoveM = MaxMoveM,
            RiseM = MaxRiseM,
            LoweringPercent = MaxLoweringPercent,
            PowerCutDb = MaxPowerCutDb,
            TiltChangeDeg = MaxTiltChangeDeg,
            TurnDeg = MaxTurnDeg,
            BlankDeg = MaxBlankDeg,
            RetunePercent = MaxRetunePercent,
        };
}
