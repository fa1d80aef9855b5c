using System.Collections.Concurrent;
using EmcSite.Exposure;
using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Maps;
using EmcSite.Exposure.Surfaces;
using EmcSite.Geometry;

namespace EmcSite;

/// <summary>
/// The worst place on a building's roof, or on its floors. Its numbers are null where nothing could be computed.
/// </summary>
public sealed class SurfaceExposure
{
    private const double NearLimit = 0.5;

    private readonly ExposureStudy _study;
    private readonly ConcurrentDictionary<SafetyZone, bool> _reached = new(concurrencyLevel: 1, capacity: 2);
    private Searched? _searched;

    internal SurfaceExposure(ExposureStudy study, Surface surface)
    {
        _study = study;
        Surface = surface;
    }

    public string Name => Surface.Name;
    public string Building => Surface.Building.Name;
    public SurfacePart Part => Surface.Part;

    /// <summary>Null where it was not stated. The public's limit then holds.</summary>
    public PlaceAccess? Access => Surface.Access;

    /// <summary>The worst zone anywhere on it.</summary>
    public SafetyZone Zone => Highest?.Zone(IsComplete && TooNear.Count == 0) ?? SafetyZone.Unknown;

    /// <summary>1 is the limit.</summary>
    public double? PublicRatio => Highest?.Public;
    public double? OccupationalRatio => Highest?.Occupational;

    /// <summary>Whether the limit for those who may be there is exceeded; null where that is not known.</summary>
    public bool? Exceeds =>
        Highest?.Of(Surface.Barred) > 1 ? true
        : IsComplete && TooNear.Count == 0 ? false
        : null;

    /// <summary>The worst place, on the site plan and over the building's ground.</summary>
    public double EastM => Search(Work.None).At.EastM;
    public double NorthM => Search(Work.None).At.NorthM;
    public double HeightM => Search(Work.None).At.HeightM;

    public string? MainSource => Worst.MainSource;

    /// <summary>The largest shares at the worst place.</summary>
    public string Sources => Worst.Sources;

    /// <summary>The barriers, locks and signs that a roof needs, in sentences.</summary>
    public string[] Precautions => [.. SurfaceNotes.Precautions(Surface, GetBarriers())];

    public string Standard => _study.Options.Limits.Name;

    /// <summary>False when a transmitter is missing from the sum. The zone is then never green.</summary>
    public bool IsComplete => _study.IsComplete && Ungrounded is null;

    public string Warnings
    {
        get
        {
            Notes notes = [.. SurfaceNotes.Of(Surface), Worst.Warnings];
            notes.Add(TooNear.Select(source => source.TooNear(0)!));
            notes.Add(_study.Options.Limits.NotApplied);
            return notes.ToString();
        }
    }

    internal Surface Surface { get; }

    internal PointExposure Worst => field ??= At(Search(Work.None).At);

    /// <summary>The sources whose reactive near field reaches it.</summary>
    internal IReadOnlyList<ExposureSource> TooNear => field ??= [.. _study.Placed.Where(Surface.IsTooNear)];

    /// <summary>The cause and the cure, where its ground is given and an antenna's is not; else null.</summary>
    internal string? Ungrounded =>
        Surface.GroundElevationM is null ? null : PointStudy.Ungrounded(Building, _study.Placed);

    /// <summary>For someone standing on the roof; null for floors.</summary>
    internal ExposureMap? Map =>
        Part == SurfacePart.Floors || Ungrounded is not null
            ? null
            : field ??= _study.Map(
                new MapOptions
                {
                    Body = Surface.Heights,
                    Extent = Surface.Plan.Bounds,
                    GroundElevationM = Surface.GroundElevationM,
                    IsOfRoof = true,
                }
            );

    private Ratios? Highest => _study.Placed.Count > 0 || _study.IsComplete ? Search(Work.None).Highest : null;

    /// <summary>The worst place, with each source's share of it.</summary>
    public PointExposure GetPoint() => Worst;

    /// <summary>A roof's zones, over the rectangle that holds it; null for floors.</summary>
    public ExposureMap? GetMap() => Map;

    /// <summary>One for each zone on a roof, the red ones first.</summary>
    public Barrier[] GetBarriers() =>
        (PublicRatio > 1 || TooNear.Count > 0) && Map is { } map ? [.. Barriers.On(Surface, map)] : [];

    public override string ToString() => $"{Name}: {Zone}";

    /// <summary>Done once. A trial of a change needs it only where a zone <see cref="Reaches"/> it.</summary>
    internal Searched Search(Work work)
    {
        if (_searched is not null)
            return _searched;
        var (worst, highest) = new SurfaceSearch(Surface, _study.Placed, new Goal(Surface.Barred), work).Run();

        // Where a limit is near, a search for that limit alone has the last word.
        foreach (var zone in (SafetyZone[])[SafetyZone.Yellow, SafetyZone.Red])
        {
            if (highest.Of(zone) is <= NearLimit or > 1)
                continue;
            var (near, ratios) = new SurfaceSearch(Surface, _study.Placed, new Goal(zone) { Floor = 1 }, work).Run();
            highest = highest.Max(ratios);
            worst = zone == Surface.Barred && near.Worth > worst.Worth ? near : worst;
        }

        return _searched = new Searched(worst.At, highest);
    }

    /// <summary>The spot that is worth the most to a goal, if that is over 1.</summary>
    internal Spot? Above(Goal goal, Work work) =>
        new SurfaceSearch(Surface, _study.Placed, goal with { Floor = 1 }, work).Run().Worst is { Worth: > 1 } found
            ? found.At
            : null;

    internal bool Reaches(SafetyZone zone, Work work) =>
        _reached.GetOrAdd(zone, _ => Above(new Goal(zone) { IsAnyEnough = true }, work) is not null);

    internal PointExposure At(Spot spot) =>
        PointStudy.At(
            _study,
            Surface.PointAt(spot),
            new PlanPoint(spot.EastM, spot.NorthM),
            _study.Placed,
            _study.IsComplete
        );

    internal sealed record Searched(Spot At, Ratios Highest);
}
