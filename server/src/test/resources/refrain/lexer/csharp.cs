global using System;
using List = A.B<int>;
namespace Shop;

#region cart
[Serializable]
public class Cart : Base {
    public int Size { get; set; } = 1;
    public int Twice => Size * 2;
    public async Task Total(string path) {
        using var file = Open(path: @"c:\", mode: $"{(a ? "b" : "c")}");
        using (var other = Open()) { Go(); }
        var cart = new Cart { Size = size, };
        foreach (var item in items) Add(item);
    }
}
#endregion
