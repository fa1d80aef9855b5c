using EmcSite.Reports.Drawing;
using EmcSite.Sites;

namespace EmcSite.Reports.Figures;

/// <summary>What stands for things on a plan, about the origin. Shapes differ as well as colours.</summary>
internal static class Symbols
{
    public const double ArrowLength = 24;

    public static Markup Place => Markup.Of($"<rect class='place' x='-4' y='-4' width='8' height='8'/>");

    public static Markup Turning => Markup.Of($"<path class='solid' d='M0 -9A9 9 0 1 1 -9 0m-3 4l3 -4l4 3'/>");

    public static Markup Worst => Markup.Of($"<circle class='hit' r='5'/>");

    public static Markup Sign => Markup.Of($"<path class='sign' d='M0 -7L7 5H-7Z'/>");

    /// <summary>For one that is too small to draw to scale: a box, a turbine's blades, or a mast's ring.</summary>
    public static Markup Obstacle(Structure obstacle)
    {
        string style = obstacle.IsProposed ? "building planned" : "building";
        return obstacle.Kind switch
        {
            StructureKind.Building => Markup.Of($"<rect class='{style}' x='-5' y='-3.5' width='10' height='7'/>"),
            StructureKind.Turbine => Markup.Of(
                $"<circle class='{style}' r='7'/><path class='solid' d='M0 -7V0L6 3.5M0 0L-6 3.5'/>"
            ),
            _ => Markup.Of($"<circle class='{style}' r='5'/><circle r='1.5'/>"),
        };
    }

    public static Markup Mark(bool isProposed) =>
        isProposed
            ? Markup.Of($"<path class='proposed' d='M0 -7L7 0L0 7L-7 0Z'/>")
            : Markup.Of($"<circle class='existing' r='4'/>");

    public static Markup Bearing(double azimuthDeg, double length = ArrowLength) =>
        Markup.Of($"<path class='solid' transform='rotate({azimuthDeg})' d='M0 0V{-length}m-3.5 6l3.5 -6l3.5 6'/>");

    public static Markup Antenna(RadioSystem system, bool isProposed) => Markup.Of($"{Aim(system)}{Mark(isProposed)}");

    private static Markup? Aim(RadioSystem system)
    {
        if (system.Rotating)
            return Turning;
        return system.AzimuthDeg is { } azimuthDeg ? Bearing(azimuthDeg) : null;
    }
}
