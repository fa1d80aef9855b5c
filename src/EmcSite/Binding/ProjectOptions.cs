using System.Globalization;
using System.Reflection;
using EmcSite.Commands;

namespace EmcSite.Binding;

/// <summary>The parameters that a project keeps as options: all of a study's but its tables and its terrain.</summary>
internal static class ProjectOptions
{
    // Each of a group says what the others say.
    private static readonly string[][] Rivals =
    [
        [nameof(StudyCmdlet.Standard), nameof(StudyCmdlet.LimitPath)],
        [nameof(StudyCmdlet.KFactor), nameof(StudyCmdlet.EffectiveRadiusKm), nameof(StudyCmdlet.DeltaN)],
    ];

    private static readonly Dictionary<string, PropertyInfo> Parameters = typeof(StudyCmdlet)
        .GetProperties()
        .Where(property => property.IsDefined(typeof(ParameterAttribute)))
        .Where(property => property.DeclaringType != typeof(SiteCmdlet))
        .Where(property => !property.PropertyType.IsArray || property.PropertyType == typeof(double[]))
        .ToDictionary(property => property.Name);

    public static bool Has(string name) => Parameters.ContainsKey(name);

    public static bool IsReplaced(string name, ICollection<string> given) =>
        (Array.Find(Rivals, group => group.Contains(name)) ?? [name]).Any(given.Contains);

    public static object Get(StudyCmdlet cmdlet, string name) =>
        Parameters[name].GetValue(cmdlet) switch
        {
            SwitchParameter flag => flag.IsPresent,
            CultureInfo culture => culture.Name,
            int count => (double)count,
            Enum choice => choice.ToString(),
            var plain => plain,
        };

    /// <summary>By the parameter's own rules, since the file may have been edited.</summary>
    public static void Set(StudyCmdlet cmdlet, string name, object value)
    {
        if (!Parameters.TryGetValue(name, out var parameter))
            throw Refused(name, $"Use one of: {string.Join(", ", Parameters.Keys)}.");
        try
        {
            parameter.SetValue(
                cmdlet,
                Converted(parameter, value) ?? throw Refused(name, "Give it a value that the parameter takes.")
            );
        }
        catch (Exception failure) when (failure is MetadataException or PSInvalidCastException)
        {
            throw Refused(name, failure.Message);
        }
    }

    private static object? Converted(PropertyInfo parameter, object value)
    {
        if (parameter.GetCustomAttribute<QuantityAttribute>() is { } quantity)
            return quantity.Transform(null!, value);
        if (parameter.GetCustomAttribute<ValidateRangeAttribute>() is { MinRange: int least, MaxRange: int most })
            return value is double count && count >= least && count <= most && count % 1 == 0 ? (int)count : null;
        if (parameter.PropertyType == typeof(SwitchParameter))
            return value is bool flag ? new SwitchParameter(flag) : null;
        return value is string
            ? LanguagePrimitives.ConvertTo(value, parameter.PropertyType, CultureInfo.InvariantCulture)
            : null;
    }

    private static EmcSiteException Refused(string name, string cure) =>
        new(ErrorId.InvalidValue, $"The project's option {name} cannot be used. {cure}");
}
