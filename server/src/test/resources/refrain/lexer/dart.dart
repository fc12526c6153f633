import 'package:a/a.dart' as a;
part of shop;

class Cart extends Base {
  final seen = <String, int>{'a': 1};
  int get size => items.length;
  @override
  Widget build({int depth = 0}) {
    try { go(r'\', 'a${b('c')}'); } on Failure { stop(); }
    return Column(
      key: key,
      children: [Text('one', style: big), Padding(padding: all(8), child: Text('two'))],
    );
  }
}
