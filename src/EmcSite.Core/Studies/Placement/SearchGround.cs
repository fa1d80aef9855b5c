using EmcSite.Geometry;
using EmcSite.Sites;

namespace EmcSite.Studies.Placement;

/// <summary>The places that a search tries: a square grid over its areas, and the candidates of a list.</summary>
internal sealed class SearchGround
{
    public const int MostStances = 1_000_000;

    // Without a step, the grid has about this many places across.
    private const int UsualSteps = 32;

    // Without a spacing, two places are distinct from this share of the area's size.
    private const double UsualSpacing = 0.1;

    private const double LeastSizeM = 0.1;

    private readonly PlacementRequest _request;
    private readonly List<(string Name, Outline Outline)> _forbidden;

    public SearchGround(PlacementRequest request, Subject subject, Site site)
    {
        _request = request;
        _forbidden = [.. request.Forbidden.Select(region => (region.Name, region.OnPlan(site.Frame)))];
        Origin = subject.Origin ?? Middle(site);
        List<Outline> areas = [.. request.Areas.Select(region => region.OnPlan(site.Frame))];
        if (request.RadiusM is not null && areas.Count == 0 && subject.Host() is { } building)
        {
            Host = building.Name;
            areas.Add(building.OnPlan(site.Frame)!);
        }

        var grid = request.RadiusM is null && areas.Count == 0 ? [] : Grid(areas);
        var listed = request.Candidates.Select(point => Listed(point.Name, point.Place, site.Frame));
        List<Stance> places = [.. grid, .. listed];
        CheckSize(places.Count);
        if (places.Count == 0)
            throw new EmcSiteException(
                ErrorId.MissingValue,
                "No place of the grid lies in the area. Give a smaller -StepM, or a larger -RadiusM."
            );
        Stances = [.. places.SelectMany(Variants).Select(subject.Completed)];
    }

    /// <summary>Where it stands now, or else the middle of the site.</summary>
    public PlanPoint Origin { get; }

    /// <summary>
    /// The building to whose roof a radius was kept, since beside it the antenna would hang in the air.
    /// </summary>
    public string? Host { get; }

    /// <summary>Null where there is only a list.</summary>
    public double? StepM { get; private set; }

    public double SpacingM => _request.SpacingM ?? UsualSpacing * SizeM;

    /// <summary>Those of one place follow one another.</summary>
    public IReadOnlyList<Stance> Stances { get; }

    public IEnumerable<Outline> Forbidden => _forbidden.Select(area => area.Outline);

    private double SizeM { get; set; }

    /// <param name="covered">The footprint of a structure; null for a point.</param>
    public string? ForbiddenBy(PlanPoint at, Outline? covered) =>
        _forbidden
            .Find(area => covered?.Overlaps(area.Outline) ?? area.Outline.Contains(new Vertex(at.EastM, at.NorthM)))
            .Name;

    private static PlanPoint Middle(Site site)
    {
        var places = site.Systems.Select(system => site.Frame.ToPlan(system.Place)).OfType<PlanPoint>();
        var centre = Box.Around(places.Select(at => new Vertex(at.EastM, at.NorthM)).DefaultIfEmpty()).Centre;
        return new PlanPoint(centre.X, centre.Y);
    }

    private static Stance Listed(string name, Place place, SiteFrame frame) =>
        new(
            frame.ToPlan(place)
                ?? throw new EmcSiteException(ErrorId.ConflictingValues, frame.WhyNotLocated(name, place)!),
            place.HeightM
        )
        {
            Name = name,
            GroundElevationM = place.GroundElevationM,
        };

    /// <summary>1, 2 or 5 times a power of ten.</summary>
    private static double Rounded(double stepM)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(stepM)));
        return Array.Find([decade, 2 * decade, 5 * decade, 10 * decade], round => 1.3 * round >= stepM);
    }

    /// <summary>With both a radius and areas, a place must lie in both. The grid passes through the origin.</summary>
    private List<Stance> Grid(List<Outline> areas)
    {
        var centre = new Vertex(Origin.EastM, Origin.NorthM);
        var ofRadius = Box.Around([centre]).Grown(_request.RadiusM ?? double.MaxValue);
        var corners = areas.SelectMany(area => area.Polygons).SelectMany(polygon => polygon.Outer);
        var box = areas.Count == 0 ? ofRadius : Box.Around(corners.Select(ofRadius.Nearest));
        SizeM = Math.Max(box.Size, LeastSizeM);
        double stepM = (StepM = _request.StepM ?? Rounded(SizeM / UsualSteps)).Value;
        CheckSize(box.Width / stepM * (box.Height / stepM) / 4);

        IEnumerable<double> Steps(double fromM, double toM, double throughM)
        {
            for (
                double step = Math.Ceiling((fromM - throughM) / stepM - 1e-9);
                step <= (toM - throughM) / stepM + 1e-9;
                step++
            )
                yield return throughM + step * stepM;
        }

        bool IsIn(Vertex at) =>
            !(at.Distance(centre) > _request.RadiusM * (1 + 1e-9))
            && (areas.Count == 0 || areas.Exists(area => area.DistanceM(at) < 1e-6));
        return
        [
            .. from northM in Steps(box.MinY, box.MaxY, centre.Y)
            from eastM in Steps(box.MinX, box.MaxX, centre.X)
            where IsIn(new Vertex(eastM, northM))
            select new Stance(new PlanPoint(eastM, northM)),
        ];
    }

    /// <summary>A candidate's own height goes before those of the search.</summary>
    private IEnumerable<Stance> Variants(Stance place)
    {
        var heightsM = place.HeightM is null
            ? _request.HeightsM.Distinct().Cast<double?>().DefaultIfEmpty()
            : [place.HeightM];
        var azimuthsDeg = _request.AzimuthsDeg.Select(Wrap360).Distinct().Cast<double?>().DefaultIfEmpty();
        return from heightM in heightsM
            from azimuthDeg in azimuthsDeg
            select place with
            {
                HeightM = heightM,
                AzimuthDeg = azimuthDeg,
            };
    }

    private void CheckSize(double places)
    {
        if (places * Math.Max(1, _request.HeightsM.Count) * Math.Max(1, _request.AzimuthsDeg.Count) > MostStances)
            throw new EmcSiteException(
                ErrorId.SearchTooLarge,
                Invariant(
                    $"That is more than {MostStances:N0} candidates. Give a larger -StepM, or fewer heights and bearings."
                )
            );
    }
}
