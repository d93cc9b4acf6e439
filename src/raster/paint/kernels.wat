;; Boxes of 32-bit pixels, four at a time. The memory holds one surface's pixels from address 0.
;; Places, strides and widths are in bytes. After a change, run `npx tsx tools/build-kernels.ts`.
(module
  (import "surface" "memory" (memory 1))

  ;; Sets every pixel to $value.
  (func (export "fill") (param $row i32) (param $stride i32) (param $width i32) (param $rows i32) (param $value i32)
    (local $values v128) (local $at i32) (local $last i32)
    (local.set $values (i32x4.splat (local.get $value)))
    (loop $next_row
      (local.set $at (local.get $row))
      (local.set $last (i32.add (local.get $row) (local.get $width)))
      ;; Stores may overlap, so the last of a row ends at the row's end wherever the others stopped.
      (if (i32.ge_u (local.get $width) (i32.const 64))
        (then
          (local.set $last (i32.sub (local.get $last) (i32.const 64)))
          (loop $next_16
            (v128.store (local.get $at) (local.get $values))
            (v128.store offset=16 (local.get $at) (local.get $values))
            (v128.store offset=32 (local.get $at) (local.get $values))
            (v128.store offset=48 (local.get $at) (local.get $values))
            (br_if $next_16 (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $last))))
          (v128.store (local.get $last) (local.get $values))
          (v128.store offset=16 (local.get $last) (local.get $values))
          (v128.store offset=32 (local.get $last) (local.get $values))
          (v128.store offset=48 (local.get $last) (local.get $values)))
        (else
          (if (i32.ge_u (local.get $width) (i32.const 16))
            (then
              (local.set $last (i32.sub (local.get $last) (i32.const 16)))
              (loop $next_4
                (v128.store (local.get $at) (local.get $values))
                (br_if $next_4 (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $last))))
              (v128.store (local.get $last) (local.get $values)))
            (else
              (loop $next_1
                (i32.store (local.get $at) (local.get $value))
                (br_if $next_1 (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (local.get $last))))))))
      (local.set $row (i32.add (local.get $row) (local.get $stride)))
      (br_if $next_row (local.tee $rows (i32.sub (local.get $rows) (i32.const 1))))))

  ;; Sets every pixel to (source & $keep) ^ $flip, from left to right. The source is the box itself, one that it
  ;; does not overlap on any row, or one further right.
  (func (export "mix") (param $from i32) (param $from_stride i32) (param $row i32) (param $stride i32)
    (param $width i32) (param $rows i32) (param $keep i32) (param $flip i32)
    (local $keeps v128) (local $flips v128) (local $source i32) (local $at i32) (local $end i32)
    (local.set $keeps (i32x4.splat (local.get $keep)))
    (local.set $flips (i32x4.splat (local.get $flip)))
    (loop $next_row
      (local.set $source (local.get $from))
      (local.set $at (local.get $row))
      (local.set $end (i32.add (local.get $row) (i32.and (local.get $width) (i32.const -32))))
      (if (i32.lt_u (local.get $at) (local.get $end))
        (then
          (loop $next_8
            (v128.store (local.get $at)
              (v128.xor (v128.and (v128.load (local.get $source)) (local.get $keeps)) (local.get $flips)))
            (v128.store offset=16 (local.get $at)
              (v128.xor (v128.and (v128.load offset=16 (local.get $source)) (local.get $keeps)) (local.get $flips)))
            (local.set $source (i32.add (local.get $source) (i32.const 32)))
            (br_if $next_8 (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end))))))
      (local.set $end (i32.add (local.get $row) (local.get $width)))
      (if (i32.lt_u (local.get $at) (local.get $end))
        (then
          (loop $next_1
            (i32.store (local.get $at)
              (i32.xor (i32.and (i32.load (local.get $source)) (local.get $keep)) (local.get $flip)))
            (local.set $source (i32.add (local.get $source) (i32.const 4)))
            (br_if $next_1 (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (local.get $end))))))
      (local.set $from (i32.add (local.get $from) (local.get $from_stride)))
      (local.set $row (i32.add (local.get $row) (local.get $stride)))
      (br_if $next_row (local.tee $rows (i32.sub (local.get $rows) (i32.const 1))))))

  ;; Copies row by row, with any overlap inside a row. It calls the system's copy, which pays off on long rows.
  (func (export "move") (param $from i32) (param $row i32) (param $stride i32) (param $width i32) (param $rows i32)
    (loop $next_row
      (memory.copy (local.get $row) (local.get $from) (local.get $width))
      (local.set $from (i32.add (local.get $from) (local.get $stride)))
      (local.set $row (i32.add (local.get $row) (local.get $stride)))
      (br_if $next_row (local.tee $rows (i32.sub (local.get $rows) (i32.const 1)))))))
