# What is said while a project's tables, its groups and its export are joined into one design.

no_such_input:
  id: '"{name}" bukan masukan dari jenis elemen ini.'
  en: '"{name}" is not an input of this kind.'
not_a_constant:
  id: '"{name}" dipakai saat membaca ekspor, sehingga harus berupa angka saja.'
  en: '"{name}" is used to read an export, so it must be a plain number.'
  remedy:
    id: 'Tulis sebagai formula, seperti 5 deg.'
    en: 'Write it as a formula such as 5 deg.'
not_a_plain_table:
  id: '"{name}" dipakai saat membaca berkas, sehingga harus berupa tabel.'
  en: '"{name}" is used to read files, so it must be a table.'
  remedy:
    id: 'Jadikan "{key}" satu-satunya kuncinya.'
    en: 'Make "{key}" its only key.'
needed_to_read:
  id: '"{name}" dipakai saat membaca berkas, tetapi telah dihapus.'
  en: '"{name}" is used to read files, and has been removed.'
  remedy:
    id: 'Keluarkan dari "remove" dalam paket aturan Anda.'
    en: 'Take it out of "remove" in your rule pack.'

id_title:
  id: 'Nama elemen'
  en: 'Name of the element'
combination:
  id: 'Kombinasi beban'
  en: 'Load combination'
ignored:
  id: '{label}: judul kolom tidak dikenali dan tidak dipakai: {headings}.'
  en: '{label}: headings not recognised, and not used: {headings}.'
no_such_kind:
  id: '"{name}" bukan jenis elemen.'
  en: '"{name}" is not a kind of element.'
no_id_column:
  id: 'Tidak ada kolom "id".'
  en: 'There is no "id" column.'
  remedy:
    id: 'Beri judul "id" atau "Nama" pada kolom yang menamai setiap baris, atau tambahkan kolom seperti itu.'
    en: 'Give the heading "id" or "Name" to the column that names each row, or add such a column.'
no_id:
  id: 'Baris ini tidak mempunyai id.'
  en: 'The row has no id.'
  remedy:
    id: 'Beri nama elemennya, atau hapus baris itu.'
    en: 'Name its element, or remove the row.'
duplicate_id:
  id: 'Id "{element}" sudah dipakai di {first}.'
  en: 'The id "{element}" is a duplicate of {first}.'
  remedy:
    id: 'Beri setiap elemen id sendiri. Beberapa baris gaya untuk satu elemen ditulis dalam tabel "forces".'
    en: 'Give each element its own id. Several rows of forces for one element go in the table "forces".'
no_such_element:
  id: 'Tidak ada {kind} "{name}".'
  en: 'There is no {kind} "{name}".'
unlinked:
  id: 'Baris ini tidak menyebut {kind} mana yang memilikinya.'
  en: 'The row does not say which {kind} it belongs to.'
  remedy:
    id: 'Berikan "{name}".'
    en: 'Give "{name}".'
terms_and_factors:
  id: 'Baris ini memuat terms dan juga faktor.'
  en: 'The row has both terms and factors.'
  remedy:
    id: 'Pakai salah satu saja.'
    en: 'Keep one of the two.'

no_members:
  id: 'Tidak ada elemen dalam proyek ini yang menerima gaya.'
  en: 'No element of this project takes forces.'
  remedy:
    id: 'Tambahkan batangnya, atau hapus "forces".'
    en: 'Add the members, or remove "forces".'
id_of_two_kinds:
  id: '"{element}" adalah id elemen dari dua jenis.'
  en: '"{element}" is the id of elements of two kinds.'
  remedy:
    id: 'Ganti nama salah satunya.'
    en: 'Rename one of them.'
forces_of_nothing:
  id: 'Tidak ada elemen "{element}" yang menerima gaya ini.'
  en: 'There is no element "{element}" to take these forces.'
add_element:
  id: 'Tambahkan ke daftar elemen, atau hapus gayanya.'
  en: 'Add it to the elements, or remove its forces.'
not_taken:
  id: 'Sebuah {kind} tidak menerima {name}.'
  en: 'A {kind} does not take {name}.'
  remedy:
    id: 'Kosongkan selnya.'
    en: 'Empty the cell.'
forces_twice:
  id: 'Elemen ini mempunyai gaya di sini dan juga dalam tabel gaya.'
  en: 'The element has forces both here and in the table of forces.'
  remedy:
    id: 'Simpan gayanya di satu tempat saja.'
    en: 'Keep them in one place.'
no_forces_to_lend:
  id: 'Hanya jenis yang mempunyai gaya yang dapat memberi atau menerimanya, sedangkan {kind} atau {other} tidak mempunyainya.'
  en: 'Only kinds with forces can lend or take them, and {kind} or {other} has none.'
  remedy:
    id: 'Hapus "forces_at".'
    en: 'Remove "forces_at".'
linked_and_own_forces:
  id: 'Elemen ini mengambil gayanya dari "{link}", tetapi juga mempunyai {name} sendiri.'
  en: 'The element takes its forces from "{link}", and also has {name} of its own.'
  remedy:
    id: 'Simpan gayanya di satu tempat saja.'
    en: 'Keep them in one place.'

group_member:
  id: '{group}, untuk {kind} "{element}"'
  en: '{group}, for the {kind} "{element}"'
not_a_member_kind:
  id: '"{kind}" bukan jenis batang yang menerima gaya.'
  en: '"{kind}" is not a kind of member that takes forces.'
no_member_has:
  id: 'Tidak ada batang dengan {what} "{pattern}".'
  en: 'No member has the {what} "{pattern}".'
empty_group:
  id: 'Tidak ada batang yang memenuhi semua syarat kelompok ini.'
  en: 'No member meets all the conditions of this group.'
  remedy:
    id: 'Longgarkan "where"-nya.'
    en: 'Loosen its "where".'
