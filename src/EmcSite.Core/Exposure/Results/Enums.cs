namespace EmcSite;

public enum ExposureMethod
{
    ThreeRegion,
    Oet65,
    FarField,
    Cylindrical,

    /// <summary>Elements where the antenna's type suits it, and else the three regions. No result has this.</summary>
    Auto,

    /// <summary>A panel, a collinear, a Yagi or a wire, as the elements that it is made of.</summary>
    Elements,
}

public enum SafetyZone
{
    /// <summary>Within the public limit.</summary>
    Green,

    /// <summary>
    /// Within the public limit as computed, but a source is missing from the sum, or too near for the formulas.
    /// </summary>
    Unknown,

    /// <summary>Above the public limit: trained staff only.</summary>
    Yellow,

    /// <summary>Above the occupational limit: nobody enters.</summary>
    Red,
}

public enum FieldRegion
{
    NearField,
    Transition,
    FarField,
}

/// <summary>Which limit decides: the one on the time average, or the one on the peak of a pulse.</summary>
public enum LimitKind
{
    Average,
    Peak,
}

/// <summary>The plane in which an angle off the beam's axis lies.</summary>
public enum BeamPlane
{
    Horizontal,
    Vertical,
}

/// <summary>Where people may be on a building.</summary>
public enum SurfacePart
{
    Roof,
    Floors,
}

/// <summary>Who may be at a place.</summary>
public enum PlaceAccess
{
    Public,
    Occupational,
}
