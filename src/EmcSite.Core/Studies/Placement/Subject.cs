using EmcSite.Geometry;
using EmcSite.Sites;
using EmcSite.Studies.Edits;
using EmcSite.Studies.Remedies;

namespace EmcSite.Studies.Placement;

/// <summary>What a search moves: whole antennas and structures, which keep their places toward one another.</summary>
internal sealed class Subject
{
    private readonly Site _site;
    private readonly StudyOptions _options;
    private readonly Relocation _relocation;
    private readonly HashSet<int> _rows = [];
    private readonly List<Structure> _structures = [];
    private readonly Place _place;
    private readonly double? _azimuthDeg;

    /// <param name="options">As they were read, before a study has completed them.</param>
    public Subject(Site site, StudyOptions options, IReadOnlyList<string> names)
    {
        _site = site;
        _options = options;
        _relocation = new Relocation(site.Frame, options.Shadowing.Terrain);
        var parts = names.Select(Take).ToList();
        (Name, _place, _azimuthDeg) = parts[0];
        if (Name == _structures.FirstOrDefault()?.Name)
            return;
        var first = site.Find(Name);
        RadarRow = first.IsRadar ? site.Systems.ToList().IndexOf(first) : null;
    }

    public string Name { get; }

    /// <summary>Where it stands now; null where it has no place yet.</summary>
    public PlanPoint? Origin => _site.Frame.ToPlan(_place);

    /// <summary>Its place among the systems, if it is a radar.</summary>
    public int? RadarRow { get; }

    /// <summary>
    /// The building that carries its antenna; null for a structure, or an antenna that states its own.
    /// </summary>
    public Structure? Host()
    {
        if (_structures.Count > 0 || Origin is not { } at || _site.Find(Name).StructureHeightM is not null)
            return null;
        var spot = new Vertex(at.EastM, at.NorthM);
        var buildings = _options.Shadowing.Obstacles.Where(one =>
            one.Kind == StructureKind.Building && one.Place.HeightM <= _place.HeightM
        );
        return buildings.FirstOrDefault(one => one.OnPlan(_site.Frame)?.DistanceM(spot) <= Structure.SameMastM);
    }

    /// <summary>With its own height and bearing where the stance has none.</summary>
    public Stance Completed(Stance stance) =>
        stance with
        {
            HeightM = stance.HeightM ?? _place.HeightM,
            AzimuthDeg = stance.AzimuthDeg ?? _azimuthDeg,
        };

    /// <summary>Throws for what has no bearing to set.</summary>
    public void CheckTurns()
    {
        if (_structures.Find(structure => structure.Footprint is not null) is { } drawn)
            throw new EmcSiteException(
                ErrorId.ConflictingValues,
                $"The footprint of {drawn.Name} fixes its bearing. "
                    + "Leave out -AzimuthDeg, or give it WidthM and LengthM instead."
            );
    }

    /// <summary>The study's inputs with it moved. Throws where the terrain has a gap.</summary>
    public (Site Site, StudyOptions Options) At(Stance stance)
    {
        var systems = _options
            .Project.Systems.Select((row, i) => _rows.Contains(i) ? Moved(row, _site.Systems[i], stance) : row)
            .ToList();
        var shadowing = _options.Shadowing;
        if (_structures.Count > 0)
            shadowing = shadowing with
            {
                Obstacles =
                [
                    .. shadowing.Obstacles.Select(one => _structures.Contains(one) ? Moved(one, stance) : one),
                ],
            };
        var project = _options.Project with { Systems = systems, Obstacles = shadowing.Obstacles };
        return (_site.With(systems), _options with { Shadowing = shadowing, Project = project });
    }

    /// <summary>What stands where one of its structures would; null where nothing does.</summary>
    public string? Occupant(Site site, StudyOptions options)
    {
        var obstacles = options.Shadowing.Obstacles;
        var moved = obstacles.Where((_, i) => _structures.Contains(_options.Shadowing.Obstacles[i])).ToList();
        foreach (var outline in moved.Select(structure => structure.OnPlan(site.Frame)).OfType<Outline>())
        {
            bool IsUnder(RadioSystem system) =>
                site.Frame.ToPlan(system.Place) is { } at && outline.Contains(new Vertex(at.EastM, at.NorthM));
            string? name = obstacles
                .Except(moved)
                .FirstOrDefault(other => other.OnPlan(site.Frame)?.Overlaps(outline) == true)
                ?.Name
                ?? site.Systems.Where((_, i) => !_rows.Contains(i)).FirstOrDefault(IsUnder)?.Name;
            if (name is not null)
                return name;
        }

        return null;
    }

    /// <summary>What it covers about a place; null for antennas, which are points.</summary>
    public Outline? Covered(Stance stance) =>
        _structures.Find(one => one.Name == Name) is { } own
            ? (own with { AzimuthDeg = stance.AzimuthDeg }).Covered()?.Moved(stance.At)
            : null;

    private (string Name, Place Place, double? AzimuthDeg) Take(string name)
    {
        bool IsNamed(string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);
        var structures = _options.Shadowing.Obstacles.Where(obstacle => IsNamed(obstacle.Name)).ToList();
        if (structures.Count > 0 && structures.Count + _site.Systems.Count(system => IsNamed(system.Name)) > 1)
            throw new EmcSiteException(
                ErrorId.UnknownSystem,
                $"Several things are named '{name}'. Give each its own name."
            );
        if (structures is [var structure])
        {
            CheckProposed(structure.Name, structure.IsProposed);
            _structures.Add(structure);
            return (structure.Name, structure.Place, structure.AzimuthDeg);
        }

        if (!_site.Systems.Any(system => IsNamed(system.Name)))
            throw Unknown(name);
        var system = _site.Find(name);
        CheckProposed(system.Name, system.IsProposed);
        var mount = Mount.Of(system, _site);
        if (mount.Rows.FirstOrDefault(row => !row.IsProposed) is { } existing)
            throw new EmcSiteException(
                ErrorId.ConflictingValues,
                $"{system.Name} shares its antenna with {existing.Name}, which is Existing. "
                    + "Give it an antenna of its own, or make both Proposed."
            );
        _rows.UnionWith(_site.PlacesOf(mount.Rows));
        return (system.Name, system.Place, system.AzimuthDeg);
    }

    private EmcSiteException Unknown(string name)
    {
        var systems = _site.Systems.Where(system => system.IsProposed).Select(system => system.Name);
        var structures = _options.Shadowing.Obstacles.Where(one => one.IsProposed).Select(one => one.Name);
        string names = Phrases.Names(systems.Concat(structures), most: 12);
        string cure = names.Length > 0 ? $"What is Proposed: {names}." : "Add it with the Status Proposed.";
        return new EmcSiteException(ErrorId.UnknownSystem, $"No system or structure is named '{name}'. {cure}");
    }

    private static void CheckProposed(string name, bool isProposed)
    {
        if (!isProposed)
            throw new EmcSiteException(
                ErrorId.ConflictingValues,
                $"{name} is Existing, so a study would not hold it to account. Give it the Status Proposed."
            );
    }

    /// <param name="completed">The row with what it takes from the other rows of its antenna.</param>
    private RadioSystem Moved(RadioSystem row, RadioSystem completed, Stance stance) =>
        row.With(copy =>
        {
            copy.Place = Moved(completed.Place, stance);
            copy.StructureHeightM += copy.HeightM - completed.HeightM ?? 0;
            if (stance.AzimuthDeg != _azimuthDeg)
                copy.AzimuthDeg = Turned(completed.AzimuthDeg, stance);
        });

    private Structure Moved(Structure structure, Stance stance)
    {
        var moved = structure with
        {
            Place = Moved(structure.Place, stance),
            AzimuthDeg = Turned(structure.AzimuthDeg, stance),
        };
        return moved.RotorDiameterM > moved.Place.HeightM
            ? throw new EmcSiteException(
                ErrorId.ValueOutOfRange,
                $"The blades of {moved.Name} would not clear the ground."
            )
            : moved;
    }

    private Place Moved(Place place, Stance stance)
    {
        var at = stance.At;
        if (place != _place && Origin is { } origin && _site.Frame.ToPlan(place) is { } own)
            at = new PlanPoint(at.EastM + own.EastM - origin.EastM, at.NorthM + own.NorthM - origin.NorthM);
        var moved = _relocation.To(place, at);
        return moved with
        {
            HeightM = stance.HeightM + (place.HeightM - _place.HeightM ?? 0) ?? place.HeightM,
            GroundElevationM = stance.GroundElevationM ?? moved.GroundElevationM,
        };
    }

    private double? Turned(double? azimuthDeg, Stance stance) =>
        stance.AzimuthDeg + (azimuthDeg - _azimuthDeg ?? 0) is { } toDeg && stance.AzimuthDeg != _azimuthDeg
            ? Wrap360(toDeg)
            : azimuthDeg;
}
