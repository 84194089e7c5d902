# What `sni-checker rules` prints. The keywords of the rule language stay as they are written.

link:
  id: id sebuah {kind}
  en: id of a {kind}
default:
  id: 'Bawaan: {formula}.'
  en: 'Default: {formula}.'
withdraws:
  id: 'Mengisinya membatalkan {names}.'
  en: 'Setting it withdraws {names}.'
not_covered:
  id: tidak tercakup
  en: not covered
root:
  id: '{name} = nilai {unknown} dari {low} sampai {high} yang membuat {zero} bernilai 0'
  en: '{name} = the {unknown} from {low} to {high} at which {zero} is 0'
surface:
  id: '{name} = jarak pada ketinggian {height}, ke arah ({towards}), sampai permukaan ({points})'
  en: '{name} = the reach at height {height}, towards ({towards}), to the surface ({points})'
sweep:
  id: dengan {name} dari {first:g} sampai {last:g} dalam {steps} langkah
  en: with {name} from {first:g} to {last:g} in {steps} steps
read:
  id: dibaca sebagai {notation} dari {inputs}
  en: read as {notation} from {inputs}
borrowed:
  id: diambil dari {standard}
  en: taken from {standard}
changed:
  id: Berubah
  en: Changed
added:
  id: Ditambahkan
  en: Added
removed:
  id: Dihapus
  en: Removed
renumbered:
  id: Hanya berganti nomor
  en: Renumbered only
no_difference:
  id: Tidak ada aturan yang berbeda.
  en: No rule differs.
not_refused:
  id: '{place}: datanya tidak ditolak.'
  en: '{place}: the data was not refused.'
differs:
  id: '{place}: {key} bernilai {found}, bukan {expected}.{why}'
  en: '{place}: {key} is {found}, not {expected}.{why}'
extends:
  id: turunan {parent}
  en: extends {parent}
modified:
  id: diubah {hash}
  en: modified {hash}
origins: {id: "Contoh ({count}): {counts}.", en: "Examples ({count}): {counts}."}
origin_published: {id: "{count} dengan jawaban terbitan", en: "{count} with a published answer"}
origin_computed: {id: "{count} dihitung terpisah", en: "{count} computed independently"}
origin_scenario: {id: "{count} skenario", en: "{count} scenarios"}
origin_: {id: "{count} tanpa asal", en: "{count} with no stated origin"}
set_apart:
  id: 'Pasal berikut bukan hitungan, atau hanya untuk struktur khusus:'
  en: 'These clauses hold no calculation, or are only for special structures:'
sound:
  id: '{pack}: tidak ada kesalahan'
  en: '{pack}: sound'
failed:
  id: GAGAL {example}
  en: FAILED {example}
superseded:
  id: 'tidak berlaku lagi karena perubahan Anda: {example}'
  en: 'superseded by your changes: {example}'
unreached:
  id: tidak ada contoh yang melalui {branch}
  en: no example reaches {branch}
superseded_count:
  id: ', {count} tidak berlaku lagi'
  en: ', {count} superseded'
tally:
  id: '{pack}: {passed} contoh sesuai, {failed} berbeda{superseded}; {unreached} cabang tanpa contoh'
  en: '{pack}: {passed} examples agree, {failed} differ{superseded}; {unreached} branches without an example'
sort_check: {id: pemeriksaan, en: check}
sort_value: {id: nilai, en: value}
sort_input: {id: masukan, en: input}
none_found: {id: Tidak ada aturan yang judulnya memuat kata itu., en: No rule has those words in its title.}
how_to_show: {id: "Baca salah satunya dengan: sni-checker rules show NAMA", en: "Read one with: sni-checker rules show NAME"}
new_limit: {id: "Untuk membatasi setiap rasio kekuatan, hapus tanda # pada baris berikut.", en: "To limit every ratio of strength, take the # off the next line."}
new_rules: {id: "Tulis hanya yang berbeda. Contoh ini mengubah satu faktor.", en: "Write only what differs. This example changes one factor."}
new_pack: {id: "Pakai dengan: --rules {folder} --edition {name}", en: "Use it with: --rules {folder} --edition {name}"}
pack_exists:
  id: Berkas ini sudah ada.
  en: This file is already there.
  remedy: {id: Pilih folder yang baru., en: Choose a new folder.}
unnoticed: {id: "Tidak ada contoh yang menyadari {place}: {rule}, {written}", en: "No example notices {place}: {rule}, {written}"}
mutation_tally:
  id: "{pack}: contoh menyadari {noticed} dari {of} tetapan yang dinaikkan 10% ({share}%)."
  en: "{pack}: the examples notice {noticed} of {of} constants that were raised by 10% ({share}%)."
settings:
  id: "Pengaturan seluruh proyek, yang ditulis di bawah settings dalam berkas proyek:"
  en: "Settings of the whole project, which stand under settings in the project file:"
also_takes:
  id: "Masukan {kind} juga berlaku. Untuk melihatnya, jalankan: sni-checker rules show {kind}"
  en: "It also takes the inputs of {kind}. To list them, run: sni-checker rules show {kind}"
needed: {id: "Masukan bertanda * biasanya diperlukan.", en: "An input with * is usually needed."}
