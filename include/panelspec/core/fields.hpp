// The walk over a struct's members with Boost.Hana, through which every figure of a datasheet is
// validated and printed without code of its own.
#pragma once

#include <panelspec/core/kinds.hpp>

#include <cstddef>
#include <string_view>

namespace panelspec::detail {

template <class T>
struct fields_of;

template <class T>
concept has_fields = requires {
    typename fields_of<T>::field;
};

struct members_tag {};

/// The members of a struct, as a Hana Foldable.
template <class T>
struct members {
    using hana_tag = members_tag;
    const T& object;
};

} // namespace panelspec::detail

// BOOST_HANA_ADAPT_STRUCT would build a tuple and a compile-time string for each member, which
// every user would wait for. Unpacking a structured binding builds neither.
template <>
struct boost::hana::unpack_impl<panelspec::detail::members_tag> {
    template <class T, class Function>
    static constexpr auto apply(const panelspec::detail::members<T>& all,
                                const Function& function) {
        return panelspec::detail::fields_of<T>::unpack(all.object, function);
    }
};

namespace panelspec {
namespace detail {

/// `hana::unpack` of an object's members, without its front end. That header and its checks of the
/// concept would be a fifth of what a firmware file waits for us.
template <class T, class Function>
constexpr auto unpack_members(const T& object, const Function& function) {
    return boost::hana::unpack_impl<members_tag>::apply(members<T>{object}, function);
}

} // namespace detail

/// Calls `visit(name, member)` for each member of a datasheet struct, in order.
template <class T, class Visit>
constexpr void for_each_field(const T& object, Visit&& visit) {
    detail::unpack_members(object, [&](const auto&... member) {
        std::size_t index = 0;
        (visit(detail::nth_name(detail::fields_of<T>::names, index++), member), ...);
    });
}

} // namespace panelspec

// The names become enumerators, which compilers print in errors. A list that forgets a member does
// not compile.
#define PANELSPEC_FIELDS(type, ...)                                                    \
    PANELSPEC_MAY_SHADOW(                                                              \
        namespace errors { enum class type##_field{__VA_ARGS__}; } template <>         \
        struct detail::fields_of<type> {                                               \
            using field = errors::type##_field;                                        \
            static constexpr const char* type_name = #type;                            \
            static constexpr const char* names = #__VA_ARGS__;                         \
            template <class Self, class Function>                                      \
            static constexpr auto unpack(const Self& self, const Function& function) { \
                const auto& [__VA_ARGS__] = self;                                      \
                return function(__VA_ARGS__);                                          \
            }                                                                          \
        };)
