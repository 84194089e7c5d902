# What the evaluator says about rules and results.
default: {id: "{name} = {formula} ({title})", en: "{name} = {formula} ({title})"}
undefined: {id: "{name} tidak menghasilkan bilangan untuk data ini", en: "{name} gives no number for this data"}
uncovered: {id: "aturan {name} tidak mencakup data ini", en: "the rule for {name} does not cover this data"}
no_root: {id: "{name} tidak punya penyelesaian dalam rentangnya", en: "{name} has no solution in its range"}
no_standard: {id: "{standard} belum dicantumkan pada codes di berkas proyek", en: "{standard} is not named under codes in the project file"}
no_capacity: {id: batasnya tidak lebih dari nol, en: the limit is not above zero}
scope: {id: Cakupan aturan, en: Scope of the rules}
unchecked:
  id: tidak ada aturan untuk elemen ini dalam standar yang disebut proyek
  en: the standards that the project names have no rule for this element
note:
  equation: {id: "Pers. {items}", en: "Eq. {items}"}
  missing: {id: "Data kurang: {items}", en: "Missing: {items}"}
  not_covered: {id: "Tidak tercakup: {items}", en: "Not covered: {items}"}
  remarks: {id: "{items}", en: "{items}"}
  assumed: {id: "Asumsi: {items}", en: "Assumed: {items}"}
too_many_operations:
  id: Aturan ini memerlukan lebih dari {most} operasi untuk satu {kind}.
  en: The rules need more than {most:,} operations for one {kind}.
  remedy:
    id: Cari penjumlahan di dalam penjumlahan, atau jumlah langkah yang terlalu besar.
    en: Look for sums within sums, or for a count that is far too large.
long_chain:
  id: Terlalu banyak nilai yang masing-masing bergantung pada nilai berikutnya.
  en: Too many values each depend on the next.
  remedy: {id: Perpendek rantainya., en: Shorten the chain.}
too_many_steps:
  id: steps() akan melalui lebih dari {most} butir.
  en: steps() would go over more than {most:,} items.
  remedy: {id: Periksa jumlahnya., en: Check the count.}
surface_reach:
  id: Titik-titik suatu permukaan tidak dapat memakai "{name}" secara langsung.
  en: The points of a surface cannot reach "{name}" directly.
  remedy:
    id: Pindahkan bagian itu ke nilai tersendiri, tanpa parameter.
    en: Put that part in a value of its own, with no parameters.
surface_linked:
  id: '"{name}" tidak dapat dibaca melalui tautan atau oleh permukaan lain.'
  en: '"{name}" cannot be read through a link or by another surface.'
  remedy:
    id: Beri jenis elemennya sendiri sebuah nilai yang membacanya, lalu pakai nilai itu.
    en: Give its own kind a value that reads it, and use that.
